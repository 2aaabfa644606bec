import { expect, test } from 'vitest'
import { openGuest } from './guest'
import { picture } from './harness'

/** On WebGPU, Pixi 8.22 extracts any container to a canvas of the screen's format, which may not be the texture's. */
const OLD_EXTRACT_FAULT =
  process.env.HUD_PIXI === 'oldest' ? /not copy compatible|Invalid CommandBuffer/ : undefined

test.each(['webgl', 'webgpu'])('on %s, the view takes effects as a sprite does', async (preference) => {
  const { page, frames, click } = await openGuest(
    'target',
    { preference },
    { width: 200, height: 150, webgpu: preference === 'webgpu', allow: OLD_EXTRACT_FAULT },
  )
  async function colorAfter(change, x = 25, y = 25) {
    await page.evaluate(change)
    await frames()
    return (await picture(page)).at(x, y)
  }
  const extracted = await page.evaluate(async () => {
    const { width, height } = await guest.app.renderer.extract.canvas(guest.hud.view)
    return [width, height]
  })
  expect(extracted).toEqual([200, 150])
  expect(await colorAfter(`guest.app.stage.tint = 0x800000`)).toEqual([128, 0, 0])
  expect(await colorAfter(`guest.app.stage.tint = 0xffffff; guest.hud.view.cacheAsTexture(true)`)).toEqual([
    255, 0, 0,
  ])
  const invert = () => {
    guest.hud.view.cacheAsTexture(false)
    guest.app.stage.filters = new guest.ColorMatrixFilter()
    guest.app.stage.filters[0].negative()
  }
  expect(await colorAfter(invert)).toEqual([0, 255, 255])
  expect(
    await colorAfter(`guest.app.stage.filters = null; void guest.app.stage.scale.set(3)`, 75, 75),
  ).toEqual([255, 0, 0])
  expect(await click(75, 75)).toEqual(['target'])
  const mask = () => {
    guest.hud.view.mask = guest.app.stage.addChild(new guest.Graphics().rect(0, 0, 25, 100).fill())
  }
  expect(await colorAfter(mask, 85, 75)).toEqual([0, 0, 0])
  expect([await click(65, 75), await click(85, 75)]).toEqual([['target'], ['activateCursor']])
  await page.evaluate(`guest.app.stage.visible = false`)
  expect(await click(65, 75)).toEqual(['activateCursor'])
})

test("the game's hit tests and held buttons are left alone", async () => {
  const { page, frames } = await openGuest('target')
  await page.evaluate(() => {
    const enemy = guest.app.stage.addChild(new guest.Graphics().rect(0, 0, 100, 100).fill())
    Object.assign(enemy, { label: 'enemy', eventMode: 'dynamic' })
    guest.hud.input.switchSet('basic')
  })
  await frames()
  const found = () =>
    page.evaluate(() => [25, 60].map((at) => guest.app.renderer.events.rootBoundary.hitTest(at, at).label))
  for (const at of [25, 60]) {
    await page.mouse.move(at, at)
    expect(await found()).toEqual(['solid-hud', 'enemy'])
  }
  await page.mouse.down()
  await page.evaluate(
    () => new Promise((resolve) => document.addEventListener('pointermove', () => resolve())),
  )
  await frames()
  expect(await page.evaluate(() => guest.hud.input.action('primary').isHeld)).toBe(true)
})
