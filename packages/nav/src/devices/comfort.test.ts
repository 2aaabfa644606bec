import { vibrate } from '@solid-hud/nav'
import { expect, test, vi } from 'vitest'
import { createRig, createScreen } from '../../test/rig'

test.each([
  [{ sensitivity: 1.5 }, [0.3, 0.4], [0.45, 0.6]],
  [{ sensitivity: 4 }, [0.3, 0.4], [0.6, 0.8]],
  [{ curve: 2 }, [0.3, 0.4], [0.15, 0.2]],
  [{ invertY: true }, [0.3, 0.4], [0.3, -0.4]],
  [{ invertX: true }, [0.3, 0], [-0.3, 0]],
  [{ deadZone: 0.5 }, [0.45, 0], [0, 0]],
  [{ deadZone: 0.2, outerDeadZone: 0.2 }, [0.5, 0], [0.5, 0]],
  [{ outerDeadZone: 0.2 }, [0.8, 0], [1, 0]],
])('with %j a tilt of %j reads %j, for that player and stick alone', (options, [x, y], wanted) => {
  const { input, plug } = createRig()
  input.switchSet('basic')
  input.gamepadOptions.deadZone = 0
  input.assignDevice('pad1', 1)
  input.configureStick('right', options, 1)
  for (const index of [0, 1]) plug({ index }).axes([x, y, x, y])
  const read = (action, player) => [input.action(action, player).x, input.action(action, player).y]
  const near = (values) => values.map((value) => expect.closeTo(value))
  expect(read('look', 1)).toEqual(near(wanted))
  expect([...read('move', 1), ...read('look', 0)]).toEqual(near([x, y, x, y]))
})

test('a new dead zone applies to a stick that has not moved', () => {
  const { input, plug, frame } = createRig()
  input.switchSet('basic')
  plug().axes([0.3, 0])
  input.configureStick('left', { deadZone: 0.35 })
  frame()
  expect(input.action('move').value).toBe(0)
})

test('an inverted stick still goes down a menu', () => {
  const { input, plug, grid, focus } = createScreen()
  grid(['a', 'b'])
  input.configureStick('left', { invertY: true })
  const pad = plug()
  focus.set('a')
  pad.axes([0, 1])
  expect([focus.current(), input.peek('cursor').y]).toEqual(['b', 1])
})

test('a bad option is refused, and changes none', () => {
  const { input } = createRig()
  expect(() => input.configureStick('left', { curve: 2, sensitivity: NaN })).toThrow('from 0.1 to 10')
  expect(() => input.configureStick('left', { inverty: true })).toThrow('Did you mean "invertY"?')
  expect(() => input.configureStick('lft', {})).toThrow('Did you mean "left"?')
  expect(input.stickOptions('left').curve).toBe(1)
})

test("vibration follows its player's strength", async () => {
  const { input, plug } = createRig()
  const playEffect = vi.fn()
  plug({ vibrationActuator: { playEffect } })
  input.setVibration(0.5)
  await vibrate(input.gamepads[0], { strong: 1 })
  input.setVibration(0)
  expect(await vibrate(input.gamepads[0])).toBe(false)
  expect(playEffect.mock.calls).toMatchObject([
    ['dual-rumble', { strongMagnitude: 0.5, weakMagnitude: 0.25 }],
  ])
})
