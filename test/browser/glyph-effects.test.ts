import { expect, test } from 'vitest'
import { openScene } from './harness'

const PIXEL_FONT = { fontFamily: 'Solid Pixel', fontSize: 8 }
const EDGED = { textShadow: { color: 'red', x: 2, y: 2 }, textOutline: { color: 'blue', width: 1 } }
const CASES = {
  'a shadow and an outline': { style: EDGED },
  'a bitmap font': { style: { ...PIXEL_FONT, fontSize: 16 } },
  'pixel art': { style: { ...PIXEL_FONT, ...EDGED }, options: { pixelArt: true, scale: 3 } },
  'right-to-left text': { words: 'مرحبا שלום', around: { direction: 'rtl' } },
  'a layer': { around: { isolation: 'isolate', opacity: 0.5 } },
}

test('an effect draws each glyph exactly as a moved span does, and a layer follows it', async () => {
  const page = await openScene('glyph-effects.tsx', { width: 260, height: 110 })
  for (const [name, given] of Object.entries(CASES)) {
    const { pictures, errors } = await page.evaluate((each) => scene.draw(each), given)
    const [still, byEffect, byStyle] = pictures
    expect
      .soft({ name, errors, moves: byEffect !== still, matches: byEffect === byStyle })
      .toEqual({ name, errors: [], moves: true, matches: true })
  }
  const [early, late] = await page.evaluate(() => scene.waveInLayer())
  expect(early).not.toBe(late)
})
