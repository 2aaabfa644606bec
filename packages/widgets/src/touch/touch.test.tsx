import { TouchButton, TouchControls, TouchStick } from '@solid-hud/widgets'
import { expect, test } from 'vitest'
import { mount } from '../../../core/test/mount'

test('two fingers feed actions at once, in touch mode only, and hiding lets go', async () => {
  const hud = await mount(() => (
    <TouchControls>
      <TouchStick id="stick" size={100} />
      <TouchButton id="jump" action="jump" />
    </TouchControls>
  ))
  hud.input.switchSet('basic')
  const state = () => [hud.input.action('move').x, hud.input.action('jump').isHeld]
  expect(hud.find('stick')).toBeUndefined()
  expect(hud.finger().press({ x: 400, y: 400 })).toBe(false)
  hud.finger(0).down('stick')
  hud.finger(1).down('jump')
  hud.finger(0).move({ x: 300, y: 50 })
  expect(state()).toEqual([1, true])
  hud.finger(1).cancel()
  expect(state()).toEqual([1, false])
  hud.finger(1).down('jump')
  hud.keyboard.press('KeyR')
  expect([hud.find('stick'), ...state()]).toEqual([undefined, 0, false])
})

test('a floating stick centres itself where the finger lands', async () => {
  const hud = await mount(() => (
    <TouchControls>
      <TouchStick floating size={100} style={{ width: 400, height: 400 }} />
    </TouchControls>
  ))
  hud.input.switchSet('basic')
  const move = hud.input.action('move')
  hud.finger().press({ x: 700, y: 500 })
  hud.finger().down({ x: 60, y: 300 })
  expect([move.x, move.y]).toEqual([0, 0])
  hud.finger().move({ x: 100, y: 300 })
  expect([move.x, move.y]).toEqual([1, 0])
  hud.finger().up()
  expect(move.x).toBe(0)
})
