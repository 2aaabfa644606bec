import { Container } from '@solid-hud/core'
import { createSignal } from 'solid-js'
import { expect, test, vi } from 'vitest'
import { mount } from '../../../core/test/mount'
import { Button, ScrollView, Slider } from '../index'

const rows = (count, onPress, prefix = 'row') =>
  Array.from({ length: count }, (_, index) => (
    <Button id={`${prefix}${index}`} onPress={onPress} style={{ height: 50, width: 200 }} />
  ))

test('a row dragged 40 px is not pressed, one that wobbles 2 px is, and a cancelled touch is not', async () => {
  const onPress = vi.fn()
  const hud = await mount(() => <ScrollView style={{ height: 200 }}>{rows(20, onPress)}</ScrollView>)
  const finger = hud.finger()
  finger.down('row0')
  expect(hud.find('row0').pressed).toBe(true)
  finger.cancel()
  expect(hud.find('row0').pressed).toBe(false)
  finger.drag({ x: 50, y: 120 }, { x: 50, y: 122 })
  expect(onPress).toHaveBeenCalledTimes(1)
  finger.drag({ x: 50, y: 145 }, { x: 50, y: 105 })
  expect(onPress).toHaveBeenCalledTimes(1)
})

test('a fling glides with no layout, and the touch that catches it presses nothing', async () => {
  const onPress = vi.fn()
  let view
  const hud = await mount(() => (
    <ScrollView
      handle={(it) => {
        view = it
      }}
      style={{ height: 200 }}
    >
      {rows(40, onPress)}
    </ScrollView>
  ))
  const { layoutPasses } = hud.stats()
  hud.finger().drag({ x: 400, y: 190 }, { x: 400, y: 10 })
  hud.advance(100)
  expect(view.y.offset).toBeGreaterThan(250)
  expect(hud.stats().layoutPasses).toBe(layoutPasses)
  hud.finger().press({ x: 50, y: 100 })
  const caught = view.y.offset
  hud.advance(500)
  expect([view.y.offset, onPress.mock.calls.length]).toEqual([caught, 0])
})

test('growing from 100 to 400 px shows eight rows, and pulls the offset back', async () => {
  const [height, setHeight] = createSignal(100)
  let view
  const hud = await mount(() => (
    <ScrollView
      handle={(it) => {
        view = it
      }}
      style={{ height: height() }}
    >
      {rows(10)}
    </ScrollView>
  ))
  view.y.scrollTo(Infinity)
  setHeight(400)
  hud.advance()
  const seen = new Set(
    Array.from({ length: 60 }, (_, step) => hud.nodeAt({ x: 50, y: step * 10 + 5 })?.id).filter(Boolean),
  )
  expect([seen.size, view.y.offset]).toEqual([8, 100])
})

test('wheel, stick and focus move the inner view first, and then the outer', async () => {
  let outer, inner
  const hud = await mount(() => (
    <ScrollView
      handle={(it) => {
        outer = it
      }}
      style={{ height: 200 }}
    >
      <ScrollView
        handle={(it) => {
          inner = it
        }}
        style={{ height: 150, flexShrink: 0 }}
      >
        {rows(5)}
      </ScrollView>
      {rows(5, undefined, 'after')}
    </ScrollView>
  ))
  const offsets = () => [inner.y.offset, outer.y.offset]
  hud.mouse.move({ x: 50, y: 100 })
  hud.mouse.wheel(0, 120)
  expect(offsets()).toEqual([100, 0])
  hud.mouse.wheel(0, 30)
  expect(offsets()).toEqual([100, 30])
  const pad = hud.connectPad()
  pad.press(...Array(9).fill('dpadDown'), ...Array(9).fill('dpadUp'))
  expect([hud.focusedId(), ...offsets()]).toEqual(['row0', 0, 0])
  pad.stick('right', 0, 1)
  expect(offsets().map(Math.sign)).toEqual([1, 0])
  hud.advance(1000)
  expect(offsets()).toEqual([100, 200])
})

test.each(['ltr', 'rtl'])('both axes follow focus and the scrollbar, %s', async (direction) => {
  let view
  const hud = await mount(() => (
    <ScrollView
      axis="both"
      handle={(it) => {
        view = it
      }}
      style={{ width: 312, height: 212, direction }}
    >
      <Container style={{ flexDirection: 'row', height: 500, alignItems: 'flex-start' }}>{rows(5)}</Container>
    </ScrollView>
  ))
  hud.keyboard.press(...Array(5).fill(direction === 'ltr' ? 'ArrowRight' : 'ArrowLeft'))
  expect([hud.focusedId(), view.x.offset, hud.box('row4')[0]]).toEqual([
    'row4',
    700,
    direction === 'ltr' ? 100 : 12,
  ])
  const x = direction === 'ltr' ? 306 : 6
  hud.mouse.drag({ x, y: 10 }, { x, y: 400 })
  expect(view.y.offset).toBe(300)
})

test('a finger that scrolls from a slider leaves its value alone', async () => {
  const onChange = vi.fn()
  const hud = await mount(() => (
    <ScrollView style={{ height: 200 }}>
      {rows(2)}
      <Slider id="it" onChange={onChange} />
      {rows(9, undefined, 'b')}
    </ScrollView>
  ))
  hud.finger().drag('it', { x: 395, y: 20 })
  expect(hud.box('row0')[1]).toBeLessThan(-90)
  expect(onChange).not.toHaveBeenCalled()
})
