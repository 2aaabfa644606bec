import { expect, test } from 'vitest'
import { difference, loseDevice, openScene, picture } from './harness'

const SIZE = { width: 700, height: 400 }

async function samples(preference, options) {
  const page = await openScene('effects.tsx', { ...SIZE, webgpu: preference === 'webgpu', ...options })
  expect(await page.evaluate((name) => scene.drawSamples(name), preference)).toEqual([])
  return page
}

/** The share of a cell's pixels in which a channel of two pictures differs by more than 10 of 255. */
function cellDifference(a, b, { left, top, width, height }) {
  let differing = 0
  for (let y = top; y < top + height; y++) {
    for (let x = left; x < left + width; x++)
      if (a.at(x, y).some((value, channel) => Math.abs(value - b.at(x, y)[channel]) > 10)) differing++
  }
  return differing / (width * height)
}

const near = (color) => color.map((value) => expect.toSatisfy((found) => Math.abs(found - value) <= 3))

test("filters, blend modes, masks and skews look as the browser's own do, on WebGL and WebGPU", async () => {
  const reference = await openScene('effects.tsx', SIZE)
  const cells = await reference.evaluate(() => scene.cells)
  await reference.evaluate(() => scene.drawWithCss())
  const wanted = await picture(reference)
  const webgl = await picture(await samples('webgl'))
  const webgpu = await picture(await samples('webgpu'))
  // Curved and slanting edges are smoothed differently, and make up this share of a cell.
  const unlike = cells
    .map(({ name, style }) => ({ name, share: cellDifference(webgl, wanted, style) }))
    .filter(({ share }) => share > 0.025)
  expect(unlike).toEqual([])
  expect(difference(webgl, webgpu, 4)).toBeLessThan(0.001)
})

test('layers are as they were after the context is lost, and after 1,000 openings', async () => {
  const page = await samples('webgl', { allow: /CONTEXT_LOST/ })
  const before = await picture(page)
  const counts = await page.evaluate(() => {
    const { hud, app, frame, setShown } = stage
    const count = () => {
      const { layers, layerBytes, quads } = hud.stats()
      return {
        layers,
        layerBytes,
        quads,
        textures: app.renderer.texture.managedTextures.filter(Boolean).length,
      }
    }
    // Drawing is most of the cost, and makes no difference to what is held.
    const { render } = app.renderer
    const cycle = (times, draws) => {
      app.renderer.render = draws ? render : () => {}
      for (let step = 0; step < times * 2; step++) {
        setShown(step % 2 === 1)
        frame()
      }
      return count()
    }
    const first = cycle(2, true)
    cycle(996, false)
    return [first, cycle(2, true)]
  })
  expect(counts[0].layers).toBeGreaterThan(15)
  expect(counts[1]).toEqual(counts[0])
  expect(difference(await picture(page), before)).toBe(0)

  await page.evaluate(async () => {
    const { canvas, renderer } = stage.app
    const control = renderer.gl.getExtension('WEBGL_lose_context')
    for (const [name, act] of [
      ['webglcontextlost', 'loseContext'],
      ['webglcontextrestored', 'restoreContext'],
    ]) {
      await new Promise((resolve) => {
        canvas.addEventListener(name, () => setTimeout(resolve), { once: true })
        control[act]()
      })
      stage.frame()
    }
  })
  expect(difference(await picture(page), before)).toBe(0)
})

test('layers return after the WebGPU device is lost', async () => {
  const page = await samples('webgpu')
  const before = await picture(page)
  await loseDevice(page)
  expect(difference(await picture(page), before)).toBe(0)
})

test('fifty greyed cards with additive parts take one draw call and no layer', async () => {
  const page = await openScene('effects.tsx')
  const result = await page.evaluate(async () => {
    const { draws, hud } = await scene.greyedCards()
    return { draws: draws(), layers: hud.stats().layers ?? 0 }
  })
  expect(result).toEqual({ draws: 1, layers: 0 })
})

test('a layer is drawn again only when its content changes', async () => {
  const page = await openScene('effects.tsx')
  const counts = await page.evaluate(async () => {
    const { draws, setStyle, setLabel } = await scene.panel()
    return {
      rest: draws(),
      moved: draws(() => setStyle({ left: 33.3, opacity: 0.5 })),
      dimmed: draws(() => setStyle({ filter: 'blur(2px) brightness(0.5)' })),
      changed: draws(() => setLabel('Two')),
      after: draws(),
    }
  })
  expect(counts).toEqual({ rest: 2, moved: 2, dimmed: 2, changed: 7, after: 2 })
  // The margin of a layer that is drawn after Pixi's own frame is clear, and not in the colour of the background.
  expect((await picture(page)).at(13, 13)).toEqual([0, 255, 0])
})

test.each(['webgl', 'webgpu'])("Pixi's filters and those of pixi-filters work on %s", async (preference) => {
  const page = await openScene('effects.tsx', { webgpu: preference === 'webgpu' })
  await page.evaluate((name) => scene.withPixiFilters(name), preference)
  const first = await picture(page)
  expect([first.at(18, 40), first.at(40, 40), first.at(12, 40)]).toEqual([
    near([255, 255, 0]),
    near([255, 0, 0]),
    [0, 0, 0],
  ])
  expect(first.at(120, 40)).toEqual(near([127, 255, 255]))
  expect(first.at(178, 40)[1]).toBeGreaterThan(100)
  expect([first.at(270, 40), first.at(290, 40), first.at(360, 40)]).toEqual([
    [255, 0, 0],
    [0, 255, 255],
    [255, 0, 0],
  ])
  expect(await page.evaluate(() => stage.errors.toSorted())).toEqual([
    'solid-hud: <Container id="broken">: style.backdropFilter failed: out of ink.',
    'solid-hud: <Container id="broken">: style.filter failed: out of ink.',
  ])

  await page.evaluate(() => {
    stage.outline.thickness = 12
    stage.frame()
    stage.frame()
  })
  expect((await picture(page)).at(12, 40)).toEqual(near([255, 255, 0]))
})

test("a hosted object is drawn in its layer, follows colour filters, and still gets Pixi's events", async () => {
  const page = await openScene('effects.tsx')
  await page.evaluate(() => scene.hosted())
  const first = await picture(page)
  expect([first.at(120, 40), first.at(220, 40), first.at(20, 20)]).toEqual([
    near([128, 128, 128]),
    [0, 255, 0],
    [0, 0, 0],
  ])
  await page.mouse.click(110, 40)
  expect(await page.evaluate(() => presses.map(Math.round))).toEqual([30])

  await page.evaluate(() => {
    stage.objects[0].tint = 'red'
    stage.frame()
  })
  expect((await picture(page)).at(120, 40)).toEqual(near([128, 0, 0]))
  await page.evaluate(() => stage.draws(() => stage.setStyle({ isolation: 'auto' })))
  expect((await picture(page)).at(120, 40)).toEqual(near([128, 0, 64]))
})

test('only layers in view hold memory, and past the limit they lose detail and are reported', async () => {
  const page = await openScene('effects.tsx')
  await page.evaluate(() => scene.crowded())
  const scrolled = await page.evaluate(() => {
    stage.draws(() => stage.setStyle({ scrollY: 5010 }))
    return stage.hud.stats()
  })
  expect(scrolled.layers).toBe(6)
  expect(scrolled.layerBytes).toBeLessThan(2 ** 21)
  const shot = await picture(page)
  expect([shot.at(10, 2), shot.at(10, 98), shot.at(10, 102), shot.at(320, 470)]).toEqual([
    [255, 0, 0],
    [255, 0, 0],
    [0, 0, 0],
    [0, 255, 0],
  ])

  const stacked = await page.evaluate(() => {
    // Filling textures of this size takes a software GPU many seconds.
    stage.app.renderer.render = () => {}
    stage.draws(() => stage.setStacked(true))
    return { ...stage.hud.stats(), errors: stage.errors }
  })
  expect(stacked.layers).toBe(11)
  expect(stacked.layerBytes).toBeLessThanOrEqual(256 * 2 ** 20)
  expect(stacked.errors[0]).toMatch(/its layer is drawn with less detail/)
})
