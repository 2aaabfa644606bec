import {
  Button,
  KeyboardProvider,
  RichText,
  RichTextEditor,
  TextArea,
  TextInput,
  Typewriter,
} from '@solid-hud/widgets'
import fc from 'fast-check'
import { Show, createSignal } from 'solid-js'
import { expect, test, vi } from 'vitest'
import { nodesIn, play } from '../../test/screens'
import { mount } from '../../../core/test/mount'
import { flush } from '../../../core/test/solid'

async function field(props = {}, Field = TextInput) {
  let handle
  const hud = await mount(() => (
    <Field
      id="f"
      handle={(given) => {
        handle = given
      }}
      style={{ width: 200 }}
      {...props}
    />
  ))
  handle.edit()
  hud.advance()
  const chord = (modifiers, key) => {
    for (const name of modifiers.split('+')) hud.keyboard.down(`${name}Left`)
    hud.keyboard.press(key)
    for (const name of modifiers.split('+')) hud.keyboard.up(`${name}Left`)
  }
  /** The text with its selection in brackets, or its caret as a bar. */
  const state = () => {
    const text = handle.tokens.map((token) => token.text ?? '@').join('')
    const { start, end } = handle.selection
    return text.slice(0, start) + (start === end ? '|' : `[${text.slice(start, end)}]`) + text.slice(end)
  }
  return { hud, handle, chord, state, keys: hud.keyboard }
}

test('the caret moves by grapheme, word and line, and Shift selects', async () => {
  const { keys, chord, state } = await field({ defaultValue: 'one 👨‍👩‍👧 two\nab\nlonger line' }, TextArea)
  keys.press('Home', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowUp')
  expect(state()).toContain('ab|\n')
  keys.press('ArrowUp', 'ArrowRight', 'ArrowRight')
  expect(state()).toContain('👧| two')
  chord('Control+Shift', 'ArrowRight')
  expect(state()).toContain('[ two]')
  keys.press('ArrowLeft', 'Backspace', 'End')
  expect(state()).toBe('one  two|\nab\nlonger line')
})

test('a drag, a double press and Shift select with the mouse', async () => {
  const { hud, state } = await field({ defaultValue: 'red green blue' })
  const at = (offset) => ({ x: 13 + offset * 8.5, y: 20 })
  hud.mouse.drag(at(1), at(6))
  expect(state()).toBe('r[ed gr]een blue')
  hud.advance(500)
  hud.mouse.press(at(12), { shiftKey: true })
  expect(state()).toBe('r[ed green bl]ue')
  hud.mouse.press(at(6))
  hud.mouse.press(at(6))
  expect(state()).toBe('red [green] blue')
})

test('undo takes back a word at a time, and redo restores it', async () => {
  const { keys, chord, state } = await field()
  keys.type('hello world')
  chord('Control', 'KeyZ')
  expect(state()).toBe('hello |')
  chord('Control', 'KeyZ')
  chord('Control+Shift', 'KeyZ')
  expect(state()).toBe('hello |')
})

test('maxLength splits no grapheme, a filter drops characters, and read-only keeps all', async () => {
  const limited = await field({ maxLength: 5 })
  limited.keys.paste('ab👍🏽c')
  expect(limited.state()).toBe('ab|')
  const digits = await field({ filter: /\d/ })
  digits.keys.paste('a1\nb2')
  expect(digits.state()).toBe('12|')
  const locked = await field({ readOnly: true, defaultValue: 'x' })
  locked.keys.press('KeyA', 'Backspace')
  expect(locked.state()).toBe('x|')
})

test('a paste past the limit is refused, and the field keeps what it had', async () => {
  const { hud, keys, chord, state } = await field({ defaultValue: 'keep' })
  const heard = vi.fn()
  hud.onFeedback(heard)
  chord('Control', 'KeyA')
  keys.paste('x'.repeat(100_001))
  expect([state(), heard.mock.calls[0][0].type]).toEqual(['[keep]', 'refuse'])
})

test('a controlled value that the game rewrites or refuses keeps a sensible caret', async () => {
  const [value, setValue] = createSignal('AC')
  const { keys, state } = await field({
    get value() {
      return value()
    },
    onChange: (next) => next.includes('x') || setValue(next.toUpperCase()),
  })
  keys.press('ArrowLeft', 'KeyB')
  expect(state()).toBe('AB|C')
  keys.press('KeyX')
  expect(state()).toBe('AB|C')
  setValue('>> ABC')
  flush()
  expect(state()).toBe('>> AB|C')
})

test('a password shows only bullets, and a long value scrolls to the caret', async () => {
  const { hud, keys } = await field({ password: true })
  keys.type('secret'.repeat(10))
  expect(hud.root.textContent).toBe('•'.repeat(60))
  const [, x, width] = hud
    .snapshot()
    .match(/text \[(-?\d+) \d+ (\d+)/)
    .map(Number)
  expect([x < 0, x + width <= 200]).toEqual([true, true])
})

test('while a field is edited the game sees no key, and Enter submits once', async () => {
  const onSubmit = vi.fn()
  const { hud, keys, handle } = await field({ onSubmit })
  const heard = vi.fn()
  hud.input.switchSet('basic')
  hud.input.on('action', heard)
  keys.press('KeyW', 'KeyA', 'KeyS', 'KeyD', 'Enter')
  expect([onSubmit.mock.calls, heard.mock.calls, handle.isEditing]).toEqual([[['wasd']], [], false])
})

test('Tab goes from field to field, and a field that goes away lets go of the keyboard', async () => {
  const [shown, setShown] = createSignal(true)
  const hud = await mount(() => [
    <TextInput id="a" />,
    <Show when={shown()}>
      <TextInput id="b" />
    </Show>,
    <Button id="c">Go</Button>,
  ])
  hud.keyboard.press('Tab', 'KeyA', 'Tab', 'KeyB')
  expect(hud.root.textContent).toBe('a b Go')
  setShown(false)
  hud.advance()
  hud.keyboard.press('ArrowDown')
  expect(hud.focusedId()).toBe('c')
})

test('a d-pad passes over a field, confirm opens a keyboard, and back ends the editing', async () => {
  const [onChange, onSubmit] = [vi.fn(), vi.fn()]
  const hud = await mount(() => [
    <Button autoFocus>Above</Button>,
    <TextInput id="f" onChange={onChange} onSubmit={onSubmit} />,
    <Button id="below">Below</Button>,
  ])
  const pad = hud.connectPad()
  pad.press('dpadDown', 'dpadDown')
  expect(hud.focusedId()).toBe('below')
  pad.press(
    'dpadUp',
    'south',
    'leftTrigger',
    'south',
    'dpadRight',
    'south',
    'south',
    'west',
    'north',
    'rightTrigger',
    'south',
    'leftShoulder',
    'west',
  )
  expect(onChange).toHaveBeenLastCalledWith('Qw`')
  pad.press('east')
  expect([hud.focusedId(), onSubmit.mock.calls]).toEqual(['f', []])
  hud.advance(500)
  pad.press('south', 'start')
  expect([hud.focusedId(), onSubmit.mock.calls]).toEqual(['f', [['Qw`']]])
})

test("a platform's keyboard takes the place of ours, which stands in when it fails", async () => {
  const onSubmit = vi.fn()
  const open = vi.fn().mockResolvedValueOnce('Ayla the Bold').mockRejectedValueOnce(new Error('no overlay'))
  const hud = await mount(() => (
    <KeyboardProvider open={open}>
      <TextInput autoFocus maxLength={4} inputMode="numeric" onSubmit={onSubmit} />
    </KeyboardProvider>
  ))
  const pad = hud.connectPad()
  for (let round = 0; round < 2; round++) {
    pad.press('south')
    await new Promise((resolve) => setTimeout(resolve))
  }
  expect([onSubmit.mock.calls, hud.takeErrors()]).toEqual([[['Ayla']], ['no overlay']])
  expect(hud.root.textContent).toContain('7 8 9 4 5 6')
})

test('rich tokens keep their style through typing, and can be replaced over a range', async () => {
  const gold = { color: 'gold' }
  const { keys, handle, state } = await field(
    { defaultValue: [{ text: 'Got ' }, { image: 'a.png' }, { text: 'Sword', style: gold }] },
    RichTextEditor,
  )
  keys.type('s')
  handle.replace(0, 3, [{ text: 'Lost', data: 1 }])
  expect(handle.tokens).toEqual([
    { text: 'Lost', data: 1 },
    { text: ' ' },
    { image: 'a.png' },
    { text: 'Swords', style: gold },
  ])
  keys.press('ArrowRight', 'Delete')
  expect(state()).toBe('Lost |Swords')
})

test('any edits can be undone to the start, and never pass maxLength', async () => {
  const { keys, handle, state } = await field({ defaultValue: 'start', maxLength: 20 }, TextArea)
  const edit = fc.oneof(
    fc.constantFrom('Backspace', 'Delete', 'ArrowLeft', 'Home', 'Enter', 'KeyA'),
    fc.string({ unit: 'grapheme', maxLength: 6 }).map((text) => ({ text })),
  )
  fc.assert(
    fc.property(fc.array(edit), (edits) => {
      for (const each of edits) {
        if (typeof each === 'string') keys.press(each)
        else keys.paste(each.text)
        expect(state().length).toBeLessThanOrEqual(21)
        expect(state().isWellFormed()).toBe(true)
      }
      for (const _ of edits) handle.undo()
      expect(state().replace('|', '')).toBe('start')
    }),
    { seed: 4, numRuns: 60 },
  )
})

test("a player's string stays text, and a span can be pressed by pointer or pad", async () => {
  const onPress = vi.fn()
  const hud = await mount(() => (
    <RichText tokens={[{ text: '<b>[x]</b> ' }, { id: 'link', text: 'Sword', onPress }]} />
  ))
  expect(hud.mouse.press({ x: 5, y: 5 })).toBe(false)
  hud.mouse.press('link')
  hud.connectPad().press('south')
  expect([hud.root.textContent, onPress.mock.calls.length]).toEqual(['<b>[x]</b> Sword', 2])
})

test('a typewriter reveals text with no layout, and reports its end', async () => {
  const onEnd = vi.fn()
  const hud = await mount(() => (
    <Typewriter speed={10} onEnd={onEnd} style={{ width: 60 }}>
      abcde fghij
    </Typewriter>
  ))
  const { layoutPasses } = hud.stats()
  hud.advance(300)
  const early = hud.stats().quads
  hud.advance(1000)
  expect([early < 8, hud.stats().quads >= 10, hud.stats().layoutPasses, onEnd.mock.calls.length]).toEqual([
    true,
    true,
    layoutPasses,
    1,
  ])
})

test('a keystroke lays out nothing outside its field, which still grows where it can', async () => {
  const { hud } = await play(() => [
    <TextInput id="fixed" style={{ width: 200 }} />,
    <TextInput id="free" style={{ alignSelf: 'flex-start' }} />,
  ])
  const content = nodesIn(hud.find('fixed')).find((node) => node.computedStyle.overflow === 'scroll')
    .children[0]
  hud.mouse.press('fixed')
  const widths = new Set()
  for (const letter of 'x'.repeat(60)) {
    hud.keyboard.type(letter)
    widths.add(content.layout.width)
  }
  // It widens once, on overflowing, and so learns that the field will not grow.
  expect(widths.size).toBe(2)
  hud.mouse.press('free')
  hud.keyboard.type('x'.repeat(60))
  expect(hud.find('free').bounds.width).toBeGreaterThan(500)
})
