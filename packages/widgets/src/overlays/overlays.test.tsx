import { Text } from '@solid-hud/core'
import fc from 'fast-check'
import { createSignal } from 'solid-js'
import { expect, test, vi } from 'vitest'
import { mount } from '../../../core/test/mount'
import {
  Button,
  Checkbox,
  Column,
  FocusRing,
  Popover,
  ScreenStack,
  ToastStack,
  Tooltip,
  VirtualCursor,
  createToasts,
  useConfirm,
} from '../index'

test('a popover is wholly on the screen in its first frame, wherever it points and at any scale', async () => {
  const [popup, setPopup] = createSignal()
  const hud = await mount(() => <>{popup() && <Popover id="it" open {...popup()} />}</>, { uiScale: 1.5 })
  const popups = fc.record({
    anchor: fc.record({ x: fc.integer({ min: -50, max: 850 }), y: fc.integer({ min: -50, max: 650 }) }),
    placement: fc.constantFrom('top', 'bottom-start', 'left-end', 'right'),
    children: fc.integer({ min: 1, max: 400 }).map((words) => 'word '.repeat(words)),
  })
  fc.assert(
    fc.property(popups, (props) => {
      setPopup(undefined)
      setPopup(props)
      hud.advance()
      const [x, y, width, height] = hud.box('it')
      return x >= 0 && y >= 0 && x + width <= 800 && y + height <= 600
    }),
    { seed: 1, numRuns: 60 },
  )
})

test('a tooltip sits on its child, takes no pointer, and goes when focus does', async () => {
  const hud = await mount(() => (
    <Column style={{ margin: 200 }}>
      <Tooltip content={<Text id="tip">Tip</Text>}>
        <Button id="it" />
      </Tooltip>
      <Button />
    </Column>
  ))
  hud.keyboard.press('ArrowDown')
  hud.advance(600)
  const [x, y, width] = hud.box('tip')
  expect([x + width / 2, y > 150 && y < 200, hud.nodeAt({ x, y })]).toEqual([400, true, undefined])
  hud.keyboard.press('ArrowDown')
  hud.advance(200)
  expect(hud.find('tip')).toBeUndefined()
})

test('questions wait their turn, one press answers one, and those left over resolve to false', async () => {
  let confirm
  const hud = await mount(() => {
    confirm = useConfirm()
  })
  const answers = [
    confirm('First?'),
    confirm({ message: 'Second?', danger: true }),
    confirm('Third?'),
    confirm('Fourth?'),
  ]
  hud.advance()
  hud.keyboard.press('Enter', 'Enter')
  expect(hud.root.textContent).toContain('Third?')
  hud.dispose()
  expect(await Promise.all([...answers, confirm('Late?')])).toEqual([true, false, false, false, false])
})

test('toasts queue, wait under the mouse, and leave nothing behind', async () => {
  const toasts = createToasts({ max: 2 })
  const hud = await mount(() => <ToastStack toasts={toasts} />)
  const { nodes } = hud.stats()
  for (const message of 'abc') toasts.show(message, { duration: 1000 })
  hud.advance(300)
  expect(hud.root.textContent).toBe('a b')
  hud.mouse.move({ x: 700, y: 30 })
  hud.advance(1000)
  expect(hud.root.textContent).toBe('a c')
  toasts.show('d')
  toasts.clear()
  hud.advance(300)
  expect(hud.stats().nodes).toBe(nodes)
})

test('going back finds a screen as it was left, and cancel on the first one exits', async () => {
  const onExit = vi.fn()
  const main = vi.fn(({ push }) => (
    <Column>
      <Checkbox />
      <Button id="more" onPress={() => push('more')} />
    </Column>
  ))
  const hud = await mount(() => (
    <ScreenStack onExit={onExit} screens={{ main, more: () => <Button id="inner" /> }} />
  ))
  hud.keyboard.press('ArrowDown', 'ArrowDown', 'Enter')
  expect([hud.focusedId(), hud.find('more').visible]).toEqual(['inner', false])
  hud.keyboard.press('Escape')
  expect([hud.focusedId(), main.mock.calls.length, onExit.mock.calls.length]).toEqual(['more', 1, 0])
  hud.keyboard.press('Escape')
  expect(onExit).toHaveBeenCalledOnce()
  expect(() => main.mock.calls[0][0].push('mroe')).toThrow(/no screen "mroe"/)
})

test('the focus ring glides between controls, and hides for the mouse', async () => {
  const hud = await mount(() => (
    <Column gap={60}>
      <Button />
      <Button />
      <FocusRing id="ring" offset={0} />
    </Column>
  ))
  hud.keyboard.press('ArrowDown')
  expect(hud.box('ring')).toEqual([0, 0, 800, 40])
  hud.keyboard.press('ArrowDown')
  expect(hud.box('ring')[1]).toSatisfy((y) => y > 0 && y < 100)
  hud.advance(300)
  expect(hud.box('ring')).toEqual([0, 100, 800, 40])
  hud.mouse.press({ x: 400, y: 400 })
  expect(hud.find('ring')).toBeUndefined()
})

test('a virtual cursor clicks what the stick steers it to, once', async () => {
  const onPress = vi.fn()
  const hud = await mount(() => (
    <>
      <Button onPress={onPress} />
      <VirtualCursor />
    </>
  ))
  const pad = hud.connectPad()
  pad.press('south')
  pad.stick('left', 0, -1)
  hud.advance(1000)
  pad.stick('left', 0, 0)
  pad.press('south')
  expect(onPress.mock.calls.map(([event]) => event.source)).toEqual(['gamepad'])
})
