import { assignDevice, vibrate } from '@solid-hud/nav'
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

test('a rumble is cut to the five seconds that a browser allows, and nothing in it is negative', async () => {
  const { input, plug } = createRig()
  const playEffect = vi.fn()
  plug({ vibrationActuator: { playEffect } })
  await vibrate(input.gamepads[0], { durationMs: 8000, weak: -0.01 })
  await vibrate(input.gamepads[0], { durationMs: -1 })
  expect(playEffect.mock.calls).toMatchObject([
    ['dual-rumble', { duration: 5000, weakMagnitude: 0 }],
    ['dual-rumble', { duration: 0 }],
  ])
})

/** Plugs in pads by name, each at the lowest free index as a browser does. */
function createCouch(...first) {
  const { input, plug } = createRig()
  const pads = []
  const join = (...names) =>
    names.forEach((id) => {
      const index = [0, 1, 2, 3].find((free) => !pads[free])
      pads[index] = plug({ index, id })
    })
  const leave = (...indices) =>
    indices.forEach((index) => {
      pads[index].unplug()
      delete pads[index]
    })
  join(...first)
  return { input, join, leave, seats: () => input.gamepads.map(({ name, players }) => name + players).join() }
}

test.each([[[0, 1]], [[1]]])(
  'pads that return in another order keep their players (assigned: %j)',
  (assigned) => {
    const { input, join, leave, seats } = createCouch('a', 'b')
    const announced = []
    input.on('connect', ({ players }) => announced.push(...players))
    for (const player of assigned) assignDevice(input, `pad${player}`, player)
    leave(0, 1)
    join('b', 'a')
    expect([seats(), announced]).toEqual(['b1,a0', [1, 0]])
    leave(0, 1)
    join('a', 'b')
    expect(seats()).toBe('a0,b1')
  },
)

test('pads of one name go by their place, and a new pad takes over a free place', () => {
  const { input, join, leave, seats } = createCouch('a', 'a', 'b')
  input.gamepads.forEach((pad, player) => assignDevice(input, pad, player))
  leave(1, 2)
  join('a', 'a')
  expect(seats()).toBe('a0,a1,a2')
  leave(0, 1)
  join('c', 'a')
  expect(seats()).toBe('a2,c0,a1')
})

test('assigning an empty place holds for whichever pad takes it', () => {
  const { input, join, leave, seats } = createCouch('a', 'b')
  assignDevice(input, 'pad1', 1)
  leave(0, 1)
  assignDevice(input, 'pad0', 3)
  join('b')
  expect(seats()).toBe('b3')
})
