import { bindingsOf, keyboardOf } from '@solid-hud/nav'
import { ActionPrompt, HintBar } from '@solid-hud/widgets'
import { Text } from '@solid-hud/core'
import { expect, test } from 'vitest'
import { mount } from '../../../core/test/mount'

test('a prompt follows the layout, rebinding, the device and its family', async () => {
  const hud = await mount(() => (
    <Text>
      Use <ActionPrompt id="move" action="move" /> and <ActionPrompt id="jump" action="jump" />
    </Text>
  ))
  const labels = () => {
    hud.advance()
    return ['move', 'jump'].map((id) =>
      hud
        .find(id)
        .children.map((glyph) => glyph.accessible.label)
        .join(''),
    )
  }
  expect(labels()).toEqual(['WASD', 'Space'])
  keyboardOf(hud.input).force('azerty')
  bindingsOf(hud.input).set('basic', 'jump', ['key:KeyJ', 'pad:south'])
  expect(labels()).toEqual(['ZQSD', 'J'])
  hud.connectPad().press('north')
  expect(labels()).toEqual(['Left Stick', 'A'])
  hud.connectPad('DualSense Wireless Controller').press('north')
  expect(labels()[1]).toBe('✕')
})

test('by touch, a hint bar shows only the hints that can be pressed', async () => {
  let presses = 0
  const hud = await mount(() => (
    <HintBar
      id="bar"
      hints={[
        { action: 'affirm', label: 'Select' },
        { action: 'cancel', label: 'Back', onPress: () => presses++ },
      ]}
    />
  ))
  hud.finger().press({ x: 400, y: 400 })
  hud.finger().press(hud.find('bar').children[0])
  expect([hud.find('bar').textContent, presses]).toEqual(['Back', 1])
})
