import { expect, test } from 'vitest'
import { difference, loseDevice, openScene, picture } from './harness'
import { dataBytes } from './heap'

const SMALL = { width: 240, height: 100 }

async function card(options, stageOptions) {
  const page = await openScene('lifetime.tsx', { ...SMALL, ...options })
  await page.evaluate((given) => scene.card(given), stageOptions)
  return page
}

test("Pixi's canvas renderer is refused by name", async () => {
  const page = await openScene('lifetime.tsx')
  expect(await page.evaluate(() => scene.refusal('canvas'))).toMatch(
    /needs WebGL 2 or WebGPU.*canvas renderer/,
  )
})

test('an idle frame uploads nothing, and a colour change uploads one quad', async () => {
  const page = await card()
  const uploads = await page.evaluate(() => {
    const { gl } = stage.app.renderer
    const calls = []
    for (const name of ['bufferData', 'bufferSubData', 'texImage2D', 'texSubImage2D']) {
      const real = gl[name]
      gl[name] = (...given) => {
        calls.push([name, given.at(-1).length])
        return real.apply(gl, given)
      }
    }
    stage.frame()
    const idle = calls.splice(0)
    stage.setColor('red')
    stage.frame()
    return { idle, changed: calls }
  })
  expect(uploads).toEqual({ idle: [], changed: [['texSubImage2D', 28]] })
})

test('a change of pixel ratio redraws text sharp, and moves no box', async () => {
  const sharp = await picture(await card({ deviceScaleFactor: 2 }))
  const page = await card({ deviceScaleFactor: 2 }, { resolution: 1 })
  const bounds = () => page.evaluate(() => stage.hud.find('label').bounds)
  const before = await bounds()
  expect(difference(await picture(page), sharp, 8)).toBeGreaterThan(0.005)
  await page.evaluate(() => {
    stage.app.renderer.resolution = 2
    stage.frame()
  })
  expect(difference(await picture(page), sharp, 1)).toBe(0)
  expect(await bounds()).toEqual(before)
})

test('a web font that arrives late gives the picture of one that was there first', async () => {
  const addFont = async () => {
    const url = '/test/node_modules/@fontsource/noto-sans/files/noto-sans-latin-700-normal.woff2'
    document.fonts.add(await new FontFace('Late', await (await fetch(url)).arrayBuffer()).load())
    window.stage?.frame()
  }
  const early = await openScene('lifetime.tsx', SMALL)
  await early.evaluate(addFont)
  await early.evaluate(() => scene.card())
  const wanted = await picture(early)
  const late = await card()
  expect(difference(await picture(late), wanted, 8)).toBeGreaterThan(0.005)
  await late.evaluate(addFont)
  expect(difference(await picture(late), wanted, 1)).toBe(0)
})

test('the picture is the same each time the WebGL context is lost and restored', async () => {
  const page = await card({ allow: /CONTEXT_LOST/ })
  const before = await picture(page)
  for (let round = 0; round < 3; round++) {
    await page.evaluate(async () => {
      const { canvas, renderer } = stage.app
      const control = renderer.gl.getExtension('WEBGL_lose_context')
      const after = (name, act) =>
        new Promise((resolve) => {
          canvas.addEventListener(name, () => setTimeout(resolve), { once: true })
          act()
        })
      stage.setColor('red')
      stage.frame()
      await after('webglcontextlost', () => control.loseContext())
      stage.setColor('navy')
      stage.frame()
      await after('webglcontextrestored', () => control.restoreContext())
      stage.frame()
    })
    expect(difference(await picture(page), before)).toBe(0)
  }
})

test('the picture returns after the WebGPU device is lost', async () => {
  const page = await card({ webgpu: true }, { preference: 'webgpu' })
  const before = await picture(page)
  await loseDevice(page)
  expect(difference(await picture(page), before)).toBe(0)
})

test('text that cannot be measured is reported, and layout outlives any number of such faults', async () => {
  const page = await card()
  const before = await picture(page)
  const errors = await page.evaluate(() => scene.failToMeasure(300))
  expect([errors.length, errors[0]]).toEqual([300, expect.stringMatching(/<Text>.*no metrics/)])
  expect(difference(await picture(page), before)).toBe(0)
})

test.each(['webgl', 'webgpu'])(
  'on %s, a texture that the game destroys leaves the rest drawn',
  async (preference) => {
    const page = await card(
      { webgpu: preference === 'webgpu', allow: /destroyed while still bound/ },
      { preference },
    )
    expect((await picture(page)).at(22, 42)).toEqual([255, 0, 0])
    await page.evaluate(() => {
      stage.texture.destroy(true)
      stage.app.render()
      stage.frame()
    })
    expect((await picture(page)).at(22, 42)).toEqual([0, 0, 128])
    await page.evaluate(() => {
      stage.app.renderer.resize(0, 0)
      stage.frame(1e9)
      stage.app.destroy()
    })
    expect(await page.evaluate(() => [stage.errors, stage.hud.stats().layoutNodes])).toEqual([[], 0])
  },
)

test('10,000 openings and closings leave nodes, quads, textures, listeners and the heap as they were', async () => {
  const page = await openScene('lifetime.tsx', SMALL)
  const { opened, before, after, errors } = await page.evaluate(() => scene.cycle(200))
  expect(opened.textures).toBeGreaterThan(before.textures)
  expect({ after, errors }).toEqual({ after: before, errors: [] })
  await page.evaluate(() => runCycles(500))
  const start = await dataBytes(page)
  expect(await page.evaluate(() => runCycles(10_000))).toEqual(before)
  // Pixi's tables keep up to 10,000 slots of freed resources. One small object a cycle adds over 160 kB.
  expect((await dataBytes(page)) - start).toBeLessThan(120_000)
}, 300_000)

test('destroying the HUD removes every listener that it added to the page', async () => {
  const page = await openScene('lifetime.tsx', SMALL)
  const devtools = await page.context().newCDPSession(page)
  const count = async () => {
    const expression =
      '[window, document, document.fonts, stage.app.canvas].map((target) => Object.values(getEventListeners(target)).flat().length)'
    return (
      await devtools.send('Runtime.evaluate', {
        expression,
        includeCommandLineAPI: true,
        returnByValue: true,
      })
    ).result.value
  }
  await page.evaluate(() => scene.createStage().then(({ hud }) => hud.destroy()))
  const without = await count()
  await page.evaluate(() =>
    scene.createHud({ app: stage.app }).then((hud) => {
      window.second = hud
    }),
  )
  expect(await count()).not.toEqual(without)
  await page.evaluate(() => second.destroy())
  expect(await count()).toEqual(without)
})

test.each([
  ['boxes and text', false],
  ['art and effects', true],
])('after random changes to %s, the pixels equal those of a fresh mount', async (_, withArt) => {
  const page = await openScene('lifetime.tsx', { width: 320, height: 240 })
  const { results, errors } = await page.evaluate((art) => scene.mutate(7, 40, art), withArt)
  // The random styles include the one combination that is documented as reported.
  const unexpected = errors.filter((error) => !error.includes('cannot crop a masked backdropFilter'))
  expect({ errors: unexpected, differing: results.map((each) => each.differing) }).toEqual({
    errors: [],
    differing: Array(40).fill(0),
  })
  expect(results.filter((each) => each.drawn).length).toBeGreaterThan(30)
  expect(Math.max(...results.map((each) => each.batches))).toBeGreaterThan(1)
})

test('20,000 distinct CJK characters pass through 16 MB of atlas, and what is on screen stays right', async () => {
  const page = await openScene('lifetime.tsx', { width: 520, height: 400 })
  expect(await page.evaluate(() => scene.flood())).toEqual({ bytes: 16 * 2 ** 20, differing: 0, errors: [] })
})

test("the game's Pixi handlers hear only what the HUD leaves", async () => {
  const page = await openScene('lifetime.tsx', { hasTouch: true })
  await page.evaluate(() => scene.overGame())
  const heard = async (act) => {
    await act()
    return page.evaluate(() => log.splice(0))
  }
  expect(await heard(() => page.mouse.click(20, 20))).toEqual(['mouse'])
  expect(await heard(() => page.touchscreen.tap(20, 20))).toEqual(['touch'])
  expect(await heard(() => page.mouse.click(300, 20))).toEqual(['ground', 'stage'])
  expect(await heard(() => page.mouse.click(20, 70))).toEqual(['hosted'])
  expect(await heard(() => page.mouse.click(70, 70))).toEqual([])
})

test('a press ends with its own button, while another is still down', async () => {
  const page = await openScene('lifetime.tsx')
  await page.evaluate(() => scene.overGame())
  await page.mouse.move(20, 20)
  await page.mouse.down()
  await page.mouse.down({ button: 'right' })
  await page.mouse.up()
  expect(await page.evaluate(() => log)).toEqual(['mouse'])
  await page.mouse.up({ button: 'right' })
  await page.mouse.click(300, 20)
  expect(await page.evaluate(() => log)).toEqual(['mouse', 'ground', 'stage'])
})

test('a release goes to whoever has that finger, and one that never comes blocks nothing', async () => {
  const page = await openScene('lifetime.tsx', { hasTouch: true })
  await page.evaluate(() => scene.overGame())
  const devtools = await page.context().newCDPSession(page)
  const touch = (type, ...touchPoints) => devtools.send('Input.dispatchTouchEvent', { type, touchPoints })
  const [onHud, onGame] = [20, 300].map((x, id) => ({ x, y: 20, id }))
  await touch('touchStart', onGame)
  await touch('touchStart', onGame, onHud)
  await touch('touchEnd', onGame)
  await touch('touchStart', onHud, onGame)
  await touch('touchEnd', onHud)
  expect(await page.evaluate(() => releases)).toEqual([300])
  await touch('touchEnd')

  // A right click that opens the browser's menu has no release.
  await page.evaluate(() => {
    const down = { pointerType: 'mouse', button: 2, buttons: 2, clientX: 300, clientY: 20 }
    stage.app.canvas.dispatchEvent(new PointerEvent('pointerdown', down))
    log.length = 0
  })
  await page.mouse.click(20, 20)
  expect(await page.evaluate(() => log)).toEqual(['mouse'])
})

test.each(['app', 'stage'])('the HUD ends when the game destroys its %s with all children', async (what) => {
  const page = await openScene('lifetime.tsx', SMALL)
  await page.evaluate(() => scene.overGame())
  const after = await page.evaluate((what) => {
    const { app, hud, errors } = stage
    if (what === 'app') app.destroy(true, { children: true, texture: true })
    else for (const child of app.stage.removeChildren()) child.destroy({ children: true })
    hud.update(16)
    return [errors, hud.stats().layoutNodes]
  }, what)
  expect(after).toEqual([[], 0])
})

test('a side with no border shows no hairline when its box is turned', async () => {
  const page = await openScene('lifetime.tsx', SMALL)
  await page.evaluate(() => scene.oneBorder())
  const { at } = await picture(page)
  const brightest = (y) => Math.max(...Array.from({ length: 100 }, (_, x) => at(x, y)[0]))
  expect([22, 50, 55, 60].map(brightest)).toEqual([255, 0, 0, 0])
})
