import { Text, bindingsOf, createInput, keyboardOf, promptsFor } from 'solid-hud'
import { createTestHud } from 'solid-hud/testing'
import { expect, onTestFinished, test } from 'vitest'

const rebind = ({ input }) => input.bindingsOf().set('basic', 'jump', ['key:KeyJ'])
const useAzerty = ({ input }) => input.keyboard.force('azerty')
const usePad = (hud) => hud.connectPad('DualSense').press('north')
const firstJump = (bindings) => bindings.get('basic', 'jump')[0]

test.each([
  ['input.bindingsOf', (input) => firstJump(input.bindingsOf()), rebind, 'key:Space', 'key:KeyJ'],
  ['bindingsOf', (input) => firstJump(bindingsOf(input)), rebind, 'key:Space', 'key:KeyJ'],
  ['input.keyboard', (input) => input.keyboard.layout, useAzerty, 'qwerty', 'azerty'],
  ['keyboardOf', (input) => keyboardOf(input).layout, useAzerty, 'qwerty', 'azerty'],
  ['input.promptsFor', (input) => input.promptsFor('jump')[0].label, usePad, 'Space', '✕'],
  ['promptsFor', (input) => promptsFor(input, 'jump')[0].label, usePad, 'Space', '✕'],
  ['input.describeBinding', (input) => input.describeBinding('key:KeyQ').label, useAzerty, 'Q', 'A'],
  ['input.mode', (input) => input.mode, usePad, 'mouse', 'gamepad'],
])('a text that shows %s follows it', async (_, read, change, before, after) => {
  const hud = await createTestHud()
  onTestFinished(() => hud.destroy())
  hud.render(() => <Text id="shown">{read(hud.input)}</Text>)
  hud.advance()
  expect(hud.find('shown').textContent).toBe(before)
  change(hud)
  hud.advance()
  expect(hud.find('shown').textContent).toBe(after)
})

test('an input with no HUD declares a set, and gives a custom device to a player', () => {
  const { input, update } = createInput()
  const ship = input.defineActionSet('ship', { actions: { boost: ['custom:boost'] } })
  ship.activate()
  const pedal = input.addDevice('pedal')
  input.assignDevice(pedal, 1)
  pedal.set('custom:boost', true)
  update(16)
  expect([0, 1].map((player) => ship.action('boost', player).isHeld)).toEqual([false, true])
})

test('a function that is given something other than an input says so', () => {
  expect(() => bindingsOf(createInput())).toThrow('Expected an input')
  expect(() => promptsFor(undefined, 'jump')).toThrow('Expected an input')
})
