import { expect, test } from 'vitest'
import { createRig } from '../../test/rig'

function createGame() {
  const rig = createRig()
  rig.input.switchSet('basic')
  rig.input.makeToggle('crouch')
  return rig
}

test('a held action that is made a toggle stays down from one press to the next', () => {
  const { input, tap, key, wait, heard } = createGame()
  tap('KeyC')
  wait(100)
  expect(input.action('crouch')).toMatchObject({ isHeld: true, isOn: true, value: 1 })
  key('KeyC', true)
  expect(input.action('crouch')).toMatchObject({ isHeld: false, wasReleasedThisFrame: true, value: 0 })
  key('KeyC', false)
  expect(heard).toEqual(['crouch press', 'crouch release'])
})

test('it is a toggle for one player only', () => {
  const { input, tap } = createGame()
  input.assignDevice('keyboard', [0, 1])
  tap('KeyC')
  expect([0, 1].map((player) => input.action('crouch', player).isHeld)).toEqual([true, false])
})

test('it rests under a menu, and goes down again afterwards', () => {
  const { input, tap, frame } = createGame()
  tap('KeyC')
  const close = input.pushResponder({}, { blocking: true })
  tap('KeyC')
  expect(input.action('crouch').isHeld).toBe(false)
  close()
  frame()
  expect(input.action('crouch').isHeld).toBe(true)
})

test('a change of mind leaves nothing stuck down', () => {
  const { input, tap, key } = createGame()
  tap('KeyC')
  input.makeToggle('crouch', false)
  expect(input.action('crouch')).toMatchObject({ isHeld: false, isOn: false })
  key('KeyC', true)
  input.makeToggle('crouch')
  key('KeyC', false)
  expect(input.action('crouch').isHeld).toBe(false)
})

test('code sets a toggle of either kind, and the next press goes on from there', () => {
  const { input, tap, frame } = createGame()
  input.setToggle('crouch', true)
  frame()
  expect(input.action('crouch').isHeld).toBe(true)
  input
    .defineActionSet('ship', { actions: { lights: { type: 'toggle', bindings: ['key:KeyL'] } } })
    .activate()
  input.setToggle('lights', true)
  expect(input.action('lights').isOn).toBe(true)
  tap('KeyL')
  expect(input.action('lights').isOn).toBe(false)
})

test('what cannot be a toggle is refused', () => {
  const { input } = createGame()
  expect(() => input.makeToggle('move')).toThrow('"move" is not a button')
  expect(() => input.setToggle('jump', true)).toThrow('"jump" is not a toggle')
  expect(() => input.makeToggle('sprnt')).toThrow('Did you mean "sprint"?')
  expect(() => input.makeToggle('sprint', true, -1)).toThrow('there is no player -1')
})
