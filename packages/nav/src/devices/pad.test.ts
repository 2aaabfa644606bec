import { vibrate } from '@solid-hud/nav'
import { expect, test, vi } from 'vitest'
import { createRig } from '../../test/rig'

test('a pad that is listed before its first report does not hold its triggers down', () => {
  const { input, plug } = createRig()
  const pad = plug({ mapping: '', axes: [0, 0, 0, 0] })
  pad.axes({ 2: -1 })
  pad.axes({ 3: -1 })
  expect([2, 3].map((axis) => input.gamepads[0].isDown(`joy:axis${axis}Minus`))).toEqual([false, true])
})

test('a rumble past full strength plays at full strength', async () => {
  const { input, plug } = createRig()
  const playEffect = vi.fn()
  plug({ vibrationActuator: { playEffect } })
  await vibrate(input.gamepads[0], { strong: 1.5, weak: 2 })
  expect(playEffect.mock.calls[0][1]).toMatchObject({ strongMagnitude: 1, weakMagnitude: 1 })
})
