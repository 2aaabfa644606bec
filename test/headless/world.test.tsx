import { DamageNumbers, Nameplate, SpeechBubble, WorldAnchor } from 'solid-hud'
import { Container as PixiContainer } from 'pixi.js'
import { createSignal } from 'solid-js'
import { expect, test } from 'vitest'
import { mount } from '../../packages/core/test/mount'

const BOX = { width: 40, height: 20 }

test('an anchor follows a Pixi object and its camera in the same frame, with no layout', async () => {
  const camera = new PixiContainer()
  const unit = camera.addChild(new PixiContainer({ x: 100, y: 100 }))
  const hud = await mount(() => <WorldAnchor id="it" target={unit} point={{ x: 0, y: -10 }} style={BOX} />, {
    uiScale: 2,
    safeArea: 30,
  })
  const { layoutPasses } = hud.stats()
  camera.x = 50
  camera.scale.set(2)
  hud.advance()
  expect([hud.box('it'), hud.stats().layoutPasses]).toEqual([[210, 140, 80, 40], layoutPasses])
  const shown = (change) => {
    change()
    hud.advance()
    return hud.find('it').visible
  }
  expect(
    [
      () => {
        camera.visible = false
      },
      () => {
        camera.visible = true
      },
      () => {
        unit.x = 900
      },
      () => {
        unit.x = NaN
      },
      () => {
        unit.x = 0
      },
      () => unit.destroy(),
    ].map(shown),
  ).toEqual([false, true, false, false, true, false])
})

test('a clamped anchor stays at the edge with an arrow, on the true side when behind a 3D camera', async () => {
  const point = { x: 4000, y: 0, z: 1 }
  const project = ({ x, y, z }) => ({ x: 400 + x / z, y: 300 + y / z, behind: z < 0 })
  const hud = await mount(() => (
    <WorldAnchor id="it" target={point} project={project} offscreen="clamp" origin={[0.5, 0.5]} style={BOX} />
  ))
  const state = () => [Math.round(hud.box('it')[0]), hud.find('it').children[0].visible]
  expect(state()).toEqual([736, true])
  expect(hud.find('it').children[0].computedStyle.rotate).toBeCloseTo(90)
  point.z = 100
  hud.advance()
  expect(state()).toEqual([420, false])
  point.z = -100
  hud.advance()
  expect(state()).toEqual([736, true])
})

test('a speech bubble expires and can speak again, and a nameplate leaves the pointer to the game', async () => {
  const [text, setText] = createSignal('Halt')
  let expired = 0
  const at = { x: 300, y: 300 }
  const hud = await mount(() => (
    <>
      <Nameplate id="plate" target={at} name="Guard" value={50} />
      <SpeechBubble target={at} text={text()} duration={500} onExpire={() => expired++} />
    </>
  ))
  expect([hud.snapshot().includes('Halt'), hud.mouse.press({ x: 300, y: 297 })]).toEqual([true, false])
  hud.advance(900)
  expect([hud.snapshot().includes('Halt'), expired]).toEqual([false, 1])
  setText('Who goes there?')
  hud.advance(100)
  expect(hud.snapshot()).toContain('Who goes')
})

test('damage numbers rise, fade and reuse their nodes, and the oldest gives way', async () => {
  let numbers
  const hud = await mount(() => (
    <DamageNumbers
      id="it"
      capacity={3}
      handle={(handle) => {
        numbers = handle
      }}
    />
  ))
  const shown = () => hud.find('it').children.filter((node) => node.visible)
  for (const value of [1, 2, 3, 4]) numbers.spawn(value, { x: 200, y: 200 })
  hud.advance(200)
  expect(
    shown()
      .map((node) => node.textContent)
      .sort(),
  ).toEqual(['2', '3', '4'])
  const { y } = shown()[0].bounds
  hud.advance(600)
  expect([shown()[0].bounds.y < y, shown()[0].computedStyle.opacity < 0.5]).toEqual([true, true])
  hud.advance(200)
  expect([shown(), numbers.count]).toEqual([[], 0])
  numbers.spawn('Miss', { x: 0, y: 0 })
  hud.advance()
  expect([shown().length, hud.find('it').children.length]).toEqual([1, 3])
})
