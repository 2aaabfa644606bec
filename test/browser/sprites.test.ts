import { expect, test } from 'vitest'
import { difference, openScene, picture } from './harness'

test('every paint property changes each kind of content, or is reported', async () => {
  const page = await openScene('sprites.tsx', { width: 400, height: 260 })
  expect(await page.evaluate(() => scene.tryEveryProperty())).toEqual({
    idle: [],
    reported: [
      'tint on box',
      'objectFit on slices',
      'tint on shape',
      'tint on text',
      'borderColor on span',
      'tint on span',
    ],
  })
})

const INKS = { r: [255, 0, 0], g: [0, 255, 0], b: [0, 0, 255], y: [255, 255, 0], '.': [0, 0, 0] }

test.each(['webgl', 'webgpu'])('art repeats, crops and stays sharp on %s', async (preference) => {
  const page = await openScene('sprites.tsx', { width: 300, height: 220, webgpu: preference === 'webgpu' })
  const { errors, stats } = await page.evaluate((name) => scene.tiles(name), preference)
  const shot = await picture(page)
  const inkAt = (x, y) => Object.keys(INKS).find((ink) => String(INKS[ink]) === String(shot.at(x, y))) ?? '?'
  const line = (xs, y) => xs.map((x) => inkAt(x, y)).join('')

  expect(errors).toEqual([])
  expect(stats).toMatchObject({ batches: 1, quads: 24 })
  // Whole tiles from the top left, with the last one cut short.
  expect([line([0, 4, 5, 9, 10, 294, 295], 0), line([0, 5], 29), line([0], 33), line([0], 34)]).toEqual([
    'rrggrrg',
    'by',
    'r',
    '.',
  ])
  // Four tiles of 11 pixels.
  expect(line([0, 10, 11, 33, 43, 44], 40)).toBe('rgrrg.')
  // The sheet's own borders keep the corners, and the edges repeat between them.
  expect([line([4, 5, 10, 15, 44, 45], 60), line([0, 5, 10, 15, 49], 75)]).toEqual(['rgbgbr', 'yrgry'])
  // A trimmed frame keeps its clear margin, and shows nothing of its neighbours.
  expect([line([60, 64, 65, 69, 70, 75], 60), line([65], 65), line([65], 70)]).toEqual(['..rr.r', '.', 'r'])
  expect([line([120], 60), line([123, 126, 140, 146], 63)]).toEqual(['.', 'rgg.'])
  expect([shot.at(229, 65)[0], shot.at(231, 65)[0]]).toEqual([expect.closeTo(129, -1), 0])
  // A drawing is told by its content, whatever its URL or its type.
  expect([line([38, 41], 160), line([138, 141], 160)]).toEqual(['g.', 'g.'])
})

test.each([
  ['webgl', 9, 1],
  ['webgpu', 11, 1],
  ['webgl', 20, 10],
])(
  'on %s, 100 labelled icons that use %i textures in turn take %i draw calls',
  async (preference, count, calls) => {
    const page = await openScene('sprites.tsx', { width: 200, height: 200, webgpu: preference === 'webgpu' })
    expect(await page.evaluate((given) => scene.icons(...given), [preference, count])).toBe(calls)
    const shot = await picture(page)
    const places = [...Array(100).keys()]
    expect(places.map((index) => shot.at((index % 10) * 20 + 4, Math.floor(index / 10) * 20 + 4))).toEqual(
      places.map((index) => INKS['rgby'[(index % count) % 4]]),
    )
  },
)

test.each(['webgl', 'webgpu'])(
  'on %s, large borders and shadows leave out their middles and look no different',
  async (preference) => {
    const page = await openScene('sprites.tsx', { width: 920, height: 260, webgpu: preference === 'webgpu' })
    const shots = []
    const quads = []
    for (const scale of [1, 2]) {
      quads.push(await page.evaluate((given) => scene.panels(...given), [preference, scale]))
      shots.push(await picture(page))
      await page.evaluate(() => stage.app.destroy(true))
    }
    expect([quads, difference(...shots, 2)]).toEqual([[20, 5], 0])
  },
)
