import { expect, test } from 'vitest'
import { createRig } from '../../test/rig'

function createGame(...types) {
  const rig = createRig()
  const actions = Object.fromEntries(types.map((type) => [type, { type, bindings: ['key:KeyF'] }]))
  rig.input.defineActionSet('play', { actions }).activate()
  function pressFor(ms) {
    rig.key('KeyF', true)
    rig.wait(ms)
    rig.key('KeyF', false)
  }
  return { ...rig, pressFor }
}

test('a hold fills, goes down when it is full, and comes up with the key', () => {
  const { input, key, wait, heard } = createGame('hold')
  key('KeyF', true)
  wait(200)
  expect(input.action('hold')).toMatchObject({ isHeld: false, value: 0, holdProgress: 0.5 })
  wait(250)
  expect(input.action('hold')).toMatchObject({ isHeld: true, value: 1, holdProgress: 1 })
  key('KeyF', false)
  expect([heard, input.action('hold').holdProgress]).toEqual([['hold press', 'hold release'], 0])
})

test('a tap comes on release, and a slow press is none', () => {
  const { input, pressFor, heard } = createGame('tap')
  pressFor(300)
  expect(heard).toEqual([])
  pressFor(100)
  expect(input.action('tap')).toMatchObject({ wasPressedThisFrame: true, isHeld: false })
})

test.each([
  ['tap', [100]],
  ['tap', [350]],
  ['hold', [500]],
  ['doubleTap', [50, 50]],
  ['doubleTap', [50, 600]],
])('of three gestures on one key, only %s answers presses of %j ms', (action, presses) => {
  const { pressFor, wait, heard } = createGame('tap', 'hold', 'doubleTap')
  presses.forEach(pressFor)
  wait(1000)
  expect(heard).toEqual([`${action} press`, `${action} release`])
})

test('two taps far apart are no double tap', () => {
  const { pressFor, wait, heard } = createGame('doubleTap')
  pressFor(50)
  wait(400)
  pressFor(50)
  expect(heard).toEqual([])
})

test.each([
  ['a blur', ({ driver }) => driver.setWindowFocused(false)],
  ['a menu that opens and closes', ({ input }) => input.pushResponder({}, { blocking: true })()],
])('%s abandons a gesture', (_, interrupt) => {
  const game = createGame('tap', 'hold')
  game.key('KeyF', true)
  interrupt(game)
  game.wait(600)
  game.key('KeyF', false)
  expect(game.heard).toEqual([])
})

test('a blur abandons a tap that waits for a second', () => {
  const { pressFor, driver, wait, heard } = createGame('tap', 'doubleTap')
  pressFor(50)
  driver.setWindowFocused(false)
  wait(600)
  expect(heard).toEqual([])
})

test.each([
  ['tap', 50],
  ['hold', 600],
])('a control that served in a chord is no %s as well', (type, ms) => {
  const { input, key, wait, heard } = createRig()
  const actions = { swap: { type, bindings: ['key:Shift'] }, cast: ['key:Shift+key:KeyS'] }
  input.defineActionSet('play', { actions }).activate()
  key('ShiftLeft', true)
  key('KeyS', true)
  key('KeyS', false)
  wait(ms)
  key('ShiftLeft', false)
  expect(heard).toEqual(['cast press', 'cast release'])
})

test('a press that a responder takes starts no gesture', () => {
  const { input, pressFor, heard } = createGame('button', 'hold')
  input.pushResponder({ onAction: ({ action }) => action === 'button' })
  pressFor(600)
  expect(heard).toEqual([])
})

test('different gestures on one control do not conflict', () => {
  const { input } = createGame('tap', 'hold', 'button')
  const bindings = input.bindingsOf()
  bindings.set('play', 'hold', ['key:KeyG'])
  expect(['tap', 'button'].map((action) => bindings.conflicts('play', action, 'key:KeyG'))).toEqual([
    [],
    ['hold'],
  ])
})

test('a bad gesture is refused by name', () => {
  const { input } = createRig()
  const define = (action) => () =>
    input.defineActionSet('bad', { actions: { dash: { bindings: [], ...action } } })
  expect(define({ type: 'doubletap' })).toThrow('Did you mean "doubleTap"?')
  expect(define({ type: 'hold', durationMs: 0 })).toThrow('durationMs of "dash"')
})
