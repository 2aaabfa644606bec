import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { PNG } from 'pngjs'
import { expect, test } from 'vitest'
import { difference, openScene, picture } from './harness'

const FOLDER = new URL('baselines/', import.meta.url)
const BLOCK = 4

/** Averages blocks of pixels, so that glyph edges, which differ between versions of Chromium, count for little. */
function coarse({ width, height, data }) {
  const small = {
    width: width / BLOCK,
    height: height / BLOCK,
    data: new Float32Array(data.length / BLOCK ** 2),
  }
  for (let i = 0; i < data.length; i++) {
    const [x, y] = [(i >> 2) % width, Math.floor((i >> 2) / width)]
    small.data[(Math.floor(y / BLOCK) * small.width + Math.floor(x / BLOCK)) * 4 + (i & 3)] +=
      data[i] / BLOCK ** 2
  }
  return small
}

function compare(name, shot) {
  const file = new URL(`${name}.png`, FOLDER)
  if (process.env.HUD_UPDATE_BASELINES) {
    mkdirSync(FOLDER, { recursive: true })
    writeFileSync(file, shot.bytes)
  }
  if (!existsSync(file)) throw new Error(`${name} has no baseline. Set HUD_UPDATE_BASELINES=1 to write it.`)
  return difference(coarse(shot), coarse(PNG.sync.read(readFileSync(file))), 48)
}

test.each(['controls', 'overlays', 'dialog'])(
  'the %s sheet looks like its baseline in each theme',
  async (sheet) => {
    const page = await openScene('widgets.tsx', { width: 920, height: 680 })
    await page.evaluate((name) => scene.show(name), sheet)
    await page.keyboard.press('Digit1')
    for (const theme of ['sciFi', 'fantasy', 'highContrast']) {
      expect(await page.evaluate((name) => scene.restyle(name), theme)).toEqual([])
      expect.soft(compare(`${sheet}-${theme}`, await picture(page)), theme).toBeLessThan(0.001)
    }
  },
)
