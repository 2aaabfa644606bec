import { mkdirSync, writeFileSync } from 'node:fs'
import { PNG } from 'pngjs'
import { afterAll, expect, inject, onTestFinished } from 'vitest'
import { launchChromium } from '../../scripts/chromium.mjs'

/** Advice on speed, from the software GPU, and about the canvas format that the oldest Pixi picks. */
const HARMLESS = /GL Driver Message \(OpenGL, Performance|WebGPU canvas configured with a different format/

const browsers = new Map()
let shots = 0

afterAll(async () => {
  for (const browser of browsers.values()) await (await browser).close()
  browsers.clear()
})

/**
 * Opens an address, or a path of the checkout, in a page that closes with the test. A console error or warning that
 * `allow` does not match fails the test. Other options go to Playwright's `newContext`.
 */
export async function openPage(
  path,
  { width = 640, height = 480, webgpu = false, allow, before, ...options } = {},
) {
  if (!browsers.has(webgpu)) browsers.set(webgpu, launchChromium({ webgpu }))
  const context = await (await browsers.get(webgpu)).newContext({ viewport: { width, height }, ...options })
  const page = await context.newPage()
  const problems = []
  const note = (text) => HARMLESS.test(text) || allow?.test(text) || problems.push(text)
  page.on('pageerror', (error) => note(error.stack ?? error.message))
  page.on('console', (message) => ['error', 'warning'].includes(message.type()) && note(message.text()))
  onTestFinished(async () => {
    await context.close()
    expect(problems, `unexpected console output: ${problems[0]}`).toEqual([])
  })
  await before?.(page)
  await page.goto(new URL(path, inject('origin')).href)
  return page
}

/** Opens a blank page in which the global `scene` holds the exports of `scenes/<file>`. */
export async function openScene(file, options) {
  const page = await openPage('/test/browser/blank.html', options)
  await page.evaluate(`import('/test/browser/scenes/${file}').then((module) => { window.scene = module })`)
  return page
}

/** Takes the WebGPU device from a page's `stage`, and runs frames until Pixi has made another. */
export const loseDevice = (page) =>
  page.evaluate(async () => {
    const { renderer } = stage.app
    const { device } = renderer.gpu
    device.destroy()
    await stage.settle(() => renderer.gpu.device !== device)
  })

/** A screenshot, with `at(x, y)` giving `[red, green, blue]` in device pixels. */
export async function picture(page, options) {
  const bytes = Buffer.from(await page.screenshot(options))
  // Set HUD_SHOTS to a folder to look at what the tests saw.
  if (process.env.HUD_SHOTS) {
    mkdirSync(process.env.HUD_SHOTS, { recursive: true })
    const name = expect.getState().currentTestName.replace(/\W+/g, '-').slice(0, 60)
    writeFileSync(`${process.env.HUD_SHOTS}/${name}-${process.pid}-${shots++}.png`, bytes)
  }
  const { width, height, data } = PNG.sync.read(bytes)
  const at = (x, y) => [...data.subarray((y * width + x) * 4, (y * width + x) * 4 + 3)]
  return { width, height, data, bytes, at }
}

/** The share of pixels in which a channel of two pictures differs by more than `tolerance` of 255. */
export function difference(a, b, tolerance = 0) {
  expect([a.width, a.height]).toEqual([b.width, b.height])
  let differing = 0
  for (let i = 0; i < a.data.length; i += 4) {
    const gap = (channel) => Math.abs(a.data[i + channel] - b.data[i + channel])
    if (Math.max(gap(0), gap(1), gap(2)) > tolerance) differing++
  }
  return differing / (a.width * a.height)
}
