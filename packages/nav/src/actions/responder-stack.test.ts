import { assignDevice, focusScopes, pushResponder, setPointerLock } from '@solid-hud/nav'
import { expect, test, vi } from 'vitest'
import { createRig, createScreen } from '../../test/rig'

const MENU = { blocking: true, actionSet: 'menu' }

test('an action visits the focused item, its ancestors, the stack from the top, then navigation or the game', () => {
  const { add, focus, input, key, activated } = createScreen()
  const log = []
  const named = (name) => ({
    onAction: () => {
      log.push(name)
    },
  })
  add('a', 0, 0, { responders: [named('item'), named('parent')] })
  focus.set('a')
  const [, leave] = ['bottom', 'middle', 'top'].map((name) => pushResponder(input, named(name)))
  leave()
  input.on('action', () => log.push('game'))
  key('KeyQ', true)
  expect(log.splice(0)).toEqual(['item', 'parent', 'top', 'bottom', 'game'])
  key('Enter', true)
  expect([log, activated]).toEqual([['item', 'parent', 'top', 'bottom'], ['a']])
})

test('whoever consumes a press gets its release, and the game sees neither', () => {
  const { input, key, heard } = createRig()
  const phases = []
  const leave = pushResponder(input, { onAction: ({ phase }) => phases.push(phase) > 0 })
  key('Enter', true)
  expect([input.action('affirm').value, input.peek('affirm').value]).toEqual([0, 1])
  leave()
  key('Enter', false)
  expect([phases, heard]).toEqual([['press', 'release'], []])
})

test('a responder that throws is reported, and input goes on', () => {
  const onError = vi.fn()
  const { input, tap, heard } = createRig({ onError })
  pushResponder(input, { onAction: vi.fn().mockImplementationOnce(() => JSON.parse('')) })
  tap('Enter', 'KeyQ')
  expect(onError).toHaveBeenCalledOnce()
  expect(heard).toEqual(['previousTab press', 'previousTab release'])
})

test('a blocking menu stops the hero, frees the pointer and raises both flags', () => {
  const { driver, input, key, frame } = createRig()
  input.switchSet('basic')
  setPointerLock(input, 'basic', true)
  key('KeyW', true)
  key('ShiftLeft', true)
  const state = () => [
    input.action('move').y,
    input.action('sprint').isHeld,
    driver.wantsPointerLock,
    input.wantsPointer,
    input.wantsKeyboard,
  ]
  expect(state()).toEqual([-1, true, true, false, false])
  const close = pushResponder(input, {}, MENU)
  frame()
  expect(state()).toEqual([0, false, false, true, true])
  close()
  expect([driver.wantsPointerLock, input.activeSet()]).toEqual([true, 'basic'])
})

test('the press that opens a dialog never answers it', () => {
  const { add, focus, input, plug, wait, activated } = createScreen()
  add('quit', 0, 0, {
    onPress() {
      pushResponder(input, {}, MENU)
      add('yes', 0, 0, { scope: focusScopes(focus).create({ trap: true }) })
    },
  })
  focus.set('quit')
  const pad = plug()
  pad.set('south', 1)
  wait(1000)
  pad.set('south', 0)
  expect([activated, focus.current()]).toEqual([['quit'], 'yes'])
})

test('the press that closes a menu never makes the hero jump', () => {
  const { add, focus, input, plug, wait, heard } = createScreen()
  input.switchSet('basic')
  add('resume', 0, 0, { onPress: pushResponder(input, {}, MENU) })
  focus.set('resume')
  const pad = plug()
  pad.set('south', 1)
  wait(100)
  expect(input.action('jump')).toMatchObject({ isHeld: false, value: 0 })
  pad.set('south', 0)
  pad.set('south', 1)
  expect(heard).toEqual(['jump press'])
})

test('dismissMenu is bound to the action that opened the menu', () => {
  const { input, tap, key } = createRig()
  input.switchSet('basic')
  key('KeyI', true)
  const close = pushResponder(input, { onAction: ({ action }) => action === 'dismissMenu' && close() }, MENU)
  key('KeyI', false)
  expect(input.bindingsFor('dismissMenu')).toEqual(['key:KeyI', 'pad:select'])
  tap('KeyO')
  expect(input.activeSet()).toBe('menu')
  key('KeyI', true)
  expect([input.activeSet(), input.action('openInventory').wasPressedThisFrame]).toEqual(['basic', false])
})

test("one player's menu leaves the other playing", () => {
  const { input, plug } = createRig()
  input.switchSet('basic')
  assignDevice(input, 'pad1', 1)
  pushResponder(input, {}, { ...MENU, player: 1 })
  plug().set('south', 1)
  plug({ index: 1 }).set('south', 1)
  expect([input.action('jump', 0).isHeld, input.action('jump', 1).isHeld]).toEqual([true, false])
})
