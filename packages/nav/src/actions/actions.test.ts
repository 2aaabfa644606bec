import { bindingsOf, defineActionSet } from '@solid-hud/nav'
import { expect, test } from 'vitest'
import { createRig } from '../../test/rig'

test('every built-in action has a default on the keyboard or mouse, and on the pad', () => {
  const { input } = createRig()
  const lacking = (kind) =>
    input.sets.flatMap((set) =>
      bindingsOf(input)
        .actions(set)
        .filter(
          (action) =>
            !action.includes('.') && !input.bindingsFor(action).some((binding) => kind.test(binding)),
        ),
    )
  expect(lacking(/^pad/)).toEqual(['focusNext', 'focusPrevious'])
  expect(lacking(/^(key|mouse)/)).toEqual(['dismissMenu'])
})

test('only the active set is live', () => {
  const { input, tap, heard } = createRig()
  tap('Space')
  input.switchSet('basic')
  tap('Space')
  expect(heard).toEqual(['affirm press', 'affirm release', 'jump press', 'jump release'])
})

test('press and release each last a frame, and a tap between frames is not lost', () => {
  const { driver, input, key, frame } = createRig()
  const state = input.action('affirm')
  const flags = () => [state.wasPressedThisFrame, state.isHeld, state.wasReleasedThisFrame]
  key('Enter', true)
  expect(flags()).toEqual([true, true, false])
  frame()
  expect(flags()).toEqual([false, true, false])
  key('Enter', false)
  expect(flags()).toEqual([false, false, true])
  driver.key('Enter', true)
  key('Enter', false)
  expect(flags()).toEqual([true, false, true])
})

test('an action stays held until the last of its controls is released', () => {
  const { key, heard } = createRig()
  key('Enter', true)
  key('Space', true)
  key('Enter', false)
  expect(heard).toEqual(['affirm press'])
  key('Space', false)
  expect(heard).toEqual(['affirm press', 'affirm release'])
})

test('move is clamped to length 1, and look carries mouse motion', () => {
  const { driver, input, key } = createRig()
  input.switchSet('basic')
  key('KeyW', true)
  driver.mouseMove(7, -3)
  key('KeyD', true)
  expect(input.action('move').x).toBeCloseTo(Math.SQRT1_2)
  expect(input.action('move').y).toBeCloseTo(-Math.SQRT1_2)
  expect(input.action('look')).toMatchObject({ deltaX: 7, deltaY: -3 })
})

test('a declared set has toggles, chords and axes', () => {
  const { input, key, tap, heard } = createRig()
  const ship = defineActionSet(input, 'ship', {
    actions: {
      lights: { type: 'toggle', bindings: ['key:KeyL'] },
      brake: ['key:KeyS'],
      save: ['key:Control+key:KeyS'],
      roll: { type: 'axis', negative: ['key:KeyQ'], positive: ['key:KeyE'] },
    },
  })
  ship.activate()
  expect(
    [1, 2].map(() => {
      tap('KeyL')
      return ship.action('lights').isOn
    }),
  ).toEqual([true, false])
  key('ControlRight', true)
  key('KeyS', true)
  expect(heard.slice(4)).toEqual(['save press'])
  expect(ship.action('brake').value).toBe(0)
  key('KeyQ', true)
  expect([ship.action('roll').value, input.axis('lights', 'save')]).toEqual([-1, 1])
})

test('a held direction repeats after a delay, faster with time, and once in a slow frame', () => {
  const { key, wait, frame, heard } = createRig()
  const repeatsIn = (ms) => {
    heard.length = 0
    wait(ms)
    return heard.length
  }
  key('ArrowDown', true)
  expect(repeatsIn(390)).toBe(0)
  const early = repeatsIn(500)
  wait(1000)
  expect(early).toBeGreaterThan(2)
  expect(repeatsIn(500)).toBeGreaterThan(early)
  heard.length = 0
  frame(5000)
  expect(heard).toEqual(['down repeat'])
})

test('the wheel presses once a notch, unless the interface claims it', () => {
  const { driver, input, frame, heard } = createRig()
  input.switchSet('basic')
  for (let i = 0; i < 5; i++) driver.wheel(0, 10)
  driver.wheel(0, 100, true)
  frame()
  expect(heard).toEqual(['nextItem press', 'nextItem release'])
})

test('while the player types, the game sees no press and no release', () => {
  const { input, key, tap, heard } = createRig()
  const resume = input.suspendKeyboard()
  tap('KeyW', 'KeyA', 'KeyS')
  key('KeyD', true)
  expect(input.wantsKeyboard).toBe(true)
  resume()
  key('KeyD', false)
  expect([heard, input.wantsKeyboard]).toEqual([[], false])
})

test('unknown names suggest the nearest', () => {
  const { input } = createRig()
  expect(() => input.action('jmup')).toThrow('Did you mean "jump"?')
  expect(() => input.switchSet('basics')).toThrow('Did you mean "basic"?')
  expect(() => bindingsOf(input).set('basic', 'jump', ['key:Spcae'])).toThrow('Did you mean "key:Space"?')
})
