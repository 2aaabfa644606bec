import { expect, it } from 'vitest'
import sentences from './fixtures/sentences.json'
import { openScene } from './harness'

const WIDTHS = [90, 140, 200, 280, 400, 560]

/** For each script, every choice of three of its six model-written sentences: 20 paragraphs. */
const paragraphs = Object.entries(sentences).flatMap(([script, list]) =>
  Array.from({ length: 64 }, (_, bits) => list.filter((_, index) => bits & (1 << index)))
    .filter((chosen) => chosen.length === 3)
    .map((chosen, index) => ({
      script,
      text: [...chosen.splice(index % 3), ...chosen].join(/chinese|japanese/.test(script) ? '' : ' '),
      rtl: /arabic|hebrew/.test(script) || (script === 'mixed' && index % 2 === 1),
    })),
)

it('wraps 200 paragraphs in ten scripts to as many lines as the DOM does', async () => {
  expect(new Set(paragraphs.map(({ text }) => text)).size).toBe(200)
  const page = await openScene('line-counts.ts')
  const cases = await page.evaluate((input) => scene.countLines(...input), [paragraphs, WIDTHS])
  const misses = cases.filter(({ dom, ours }) => dom !== ours)
  console.info(`Line counts equal to the DOM's: ${cases.length - misses.length} of ${cases.length}`)
  expect(cases.filter(({ dom }) => dom > 1).length).toBeGreaterThan(1100)
  expect(misses.length / cases.length, JSON.stringify(misses, null, 1)).toBeLessThanOrEqual(0.02)
})
