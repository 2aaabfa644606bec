import { assignDevice, createVirtualCursor, focusScopes } from '@solid-hud/nav'
import { expect, test, vi } from 'vitest'
import { createScreen } from '../../test/rig'

test('arrows, WASD, the d-pad, the stick and Tab all move focus', () => {
  const { grid, focus, tap, key, plug } = createScreen()
  grid(['abcdefg'])
  const pad = plug()
  tap('ArrowRight', 'ArrowRight', 'KeyD', 'Tab')
  pad.tap('dpadRight')
  pad.axes([1, 0])
  expect(focus.current()).toBe('f')
  key('ShiftLeft', true)
  tap('Tab')
  expect(focus.current()).toBe('e')
})

test('hover moves focus with no highlight, and a resting pointer does not steal it', () => {
  const { grid, focus, navigation, driver, tap } = createScreen()
  grid(['abc'])
  driver.mouseMove(20, 0)
  navigation.hover('b')
  expect([focus.current(), focus.isVisible()]).toEqual(['b', false])
  tap('ArrowRight')
  navigation.hover('a')
  expect([focus.current(), focus.isVisible()]).toEqual(['c', true])
  driver.touch()
  expect(focus.isVisible()).toBe(false)
})

test('a move that leads nowhere bumps, and an activation is released', () => {
  const host = { onBump: vi.fn(), release: vi.fn() }
  const { grid, tap } = createScreen(host)
  grid(['a'])
  tap('ArrowUp', 'ArrowUp', 'Enter')
  expect([host.onBump.mock.calls.length, host.release.mock.lastCall[0]]).toEqual([1, 'a'])
})

test("with two pads and two panels, neither player moves the other's focus", () => {
  const { grid, focus, input, plug } = createScreen()
  for (const [player, rows] of [['ab'], ['  cd']].entries()) {
    const scope = focusScopes(focus).create()
    grid(rows, { scope })
    focusScopes(focus).confine(player, scope)
  }
  assignDevice(input, 'pad1', 1)
  plug().tap('dpadRight', 'dpadRight', 'dpadRight')
  expect([focus.current(0), focus.current(1)]).toEqual(['b', undefined])
  plug({ index: 1 }).tap('dpadLeft', 'dpadLeft')
  expect([focus.current(0), focus.current(1)]).toEqual(['b', 'c'])
})

test('a virtual cursor takes the stick and the confirm button from navigation', () => {
  const { grid, focus, input, plug, wait, activated } = createScreen()
  grid(['ab'])
  focus.set('a')
  const onButton = vi.fn()
  const cursor = createVirtualCursor(input, {
    bounds: () => ({ x: 0, y: 0, width: 400, height: 200 }),
    onMove() {},
    onButton,
  })
  const pad = plug()
  pad.axes([1, 0])
  expect(cursor.x).toBe(209)
  wait(1000)
  pad.tap('south')
  expect(onButton.mock.calls).toEqual([
    [true, 399, 100, false],
    [false, 399, 100, false],
  ])
  expect([focus.current(), activated]).toEqual(['a', []])
  pad.axes([0, 0])
  cursor.destroy()
  pad.axes([1, 0])
  expect(focus.current()).toBe('b')
})
