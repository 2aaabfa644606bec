import { expect, test } from 'vitest'
import { serveFonts } from './font-files'
import { openScene, picture } from './harness'

const [BLACK, WHITE, RED, BLUE] = ['0,0,0', '255,255,255', '255,0,0', '0,0,255']
const LETTERS = { [BLACK]: '.', [WHITE]: 'W', [RED]: 'R', [BLUE]: 'B' }
const BLOCKS = { fontFamily: 'Blocks 2P', fontSize: 8 }

async function open({ fonts = [], hud, ...options } = {}) {
  const page = await openScene('fonts-and-pixels.tsx', {
    width: 240,
    height: 135,
    before: serveFonts,
    ...options,
  })
  await page.evaluate((given) => scene.start(given), {
    preference: options.webgpu ? 'webgpu' : 'webgl',
    ...hud,
  })
  for (const name of fonts) await page.evaluate((given) => scene.load(given).then(() => {}), name)
  const show = (...texts) => page.evaluate((given) => scene.show(...given), texts)
  return { page, show, errors: () => page.evaluate(() => stage.errors) }
}

/** A row of pixels as letters, with `?` for any other colour. */
const row = (shot, y, width) =>
  Array.from({ length: width }, (_, x) => LETTERS[shot.at(x, y)] ?? '?').join('')

function count(shot, matches) {
  let found = 0
  for (let y = 0; y < shot.height; y++)
    for (let x = 0; x < shot.width; x++) if (matches(shot.at(x, y), x, y)) found++
  return found
}

test('text and XML fonts are drawn from all their pages, kerned, in colour and in one draw call', async () => {
  const { page, show, errors } = await open({ fonts: ['text', 'xml', 'digits'] })
  const sizes = await show(
    ['AB A', BLOCKS],
    ['AB A', { fontFamily: '"Blocks XML"', fontSize: 16, top: 10 }],
    [['A', { text: 'A', style: { color: '#00f' } }, ' 👍'], { fontFamily: 'digits', fontSize: 8, top: 30 }],
    ['AA AA', { ...BLOCKS, top: 40, width: 12 }],
  )
  expect(sizes).toEqual([
    [17, 10],
    [34, 20],
    [18, 10],
    [12, 20],
  ])
  const shot = await picture(page)
  expect([0, 1, 6, 7].map((y) => row(shot, y, 17))).toEqual([
    '.'.repeat(17),
    'WWWWRRRR....WWWW.',
    'WWWWRRRR....WWWW.',
    '.'.repeat(17),
  ])
  expect(row(shot, 12, 18)).toBe('WWWWWWWWRRRRRRRR..')
  expect(row(shot, 32, 18)).toBe('WWWW.BBBB....RRRR.')
  expect(await page.evaluate(() => stage.hud.stats().batches)).toBe(1)

  await show()
  await page.evaluate(() => scene.field())
  expect(count(await picture(page), (color) => `${color}` === RED)).toBeGreaterThan(3 * 4 * 6)
  expect(await errors()).toEqual([])
})

test('a missing glyph comes from the next family, whichever kind comes first', async () => {
  const { show } = await open({ fonts: ['text', 'sdf'] })
  const widths = (
    await show(
      ['z', { fontFamily: 'monospace', fontSize: 8 }],
      ['AzO', { fontFamily: 'Absent, Blocks 2P, sdf, monospace', fontSize: 8 }],
      ['z', { fontFamily: 'monospace, Blocks 2P', fontSize: 8 }],
      ['A', { fontFamily: 'monospace, Blocks 2P', fontSize: 8 }],
    )
  ).map(([width]) => width)
  expect(widths[1]).toBeCloseTo(5 + widths[0] + 8, 3)
  expect(widths.slice(2)).toEqual([widths[0], widths[0]])
})

test('a font that comes late is as one that was there, and one that goes falls back', async () => {
  const { page, show, errors } = await open()
  const [before] = await show(['AB', BLOCKS])
  await page.evaluate(() => scene.load('text').then(() => stage.frame()))
  expect(row(await picture(page), 3, 9)).toBe('WWWWRRRR.')
  await page.evaluate(() => stage.frame(10_000))
  expect(await errors()).toEqual([])
  await page.evaluate(() => scene.unload('text').then(() => stage.frame()))
  expect(await page.evaluate(() => scene.sizeOf(0))).toEqual(before)
})

test('an installed font sits where its source does, and keeps the colours that it was made in', async () => {
  const { page, show } = await open()
  await page.evaluate(() => {
    const style = { fontFamily: 'monospace', fontSize: 40 }
    scene.BitmapFont.install({ name: 'Plain', style: { ...style, fill: '#fff' }, chars: 'H' })
    scene.BitmapFont.install({ name: 'Ruby', style: { ...style, fill: '#f00' }, chars: 'H' })
  })
  const style = { fontSize: 40, color: '#00f', lineHeight: 60 }
  await show(
    ['H#', { ...style, fontFamily: 'Plain' }],
    ['H#', { ...style, fontFamily: 'monospace', left: 80 }],
    ['H', { ...style, fontFamily: 'Ruby', left: 160 }],
  )
  const shot = await picture(page)
  const inkedRows = (left) =>
    Array.from({ length: 60 }, (_, y) => y).filter((y) =>
      row(shot, y, left + 24)
        .slice(left)
        .includes('B'),
    )
  expect(Math.abs(inkedRows(0)[0] - inkedRows(80)[0])).toBeLessThanOrEqual(2)
  expect(count(shot, ([, , blue], x) => blue > 128 && x > 25 && x < 80)).toBeGreaterThan(100)
  expect(count(shot, (color, x) => `${color}` === RED && x >= 160)).toBeGreaterThan(100)
})

test('a family that cannot be used is reported once', async () => {
  const { page, show, errors } = await open()
  await show(
    ['a', { fontFamily: '"Unclosed' }],
    ['a', { fontFamily: 'Absent' }],
    ['a', { fontFamily: 'Absent', fontSize: 9 }],
    ['a', { fontFamily: 'Absent, serif' }],
  )
  expect(await errors()).toEqual([expect.stringMatching(/`"Unclosed` cannot be used: .*quote/)])
  await page.evaluate(() => [5000, 5000].forEach(stage.frame))
  expect((await errors()).slice(1)).toEqual([expect.stringMatching(/`Absent` cannot be used: no web font/)])
})

test('the outlines and shadows of coloured glyphs and emoji are flat shapes', async () => {
  const { page, show } = await open({ fonts: ['text'] })
  await page.evaluate(() => scene.loadFonts('🍊'))
  const emoji = { fontFamily: 'Noto Color Emoji', fontSize: 30, top: 30 }
  await show(
    [
      'B',
      { ...BLOCKS, left: 1, textOutline: { color: '#00f', width: 1 }, textShadow: { color: '#fff', x: 8 } },
    ],
    ['🍊', { ...emoji, left: 10, textShadow: { color: '#00f', x: 50 } }],
    ['🍊', { ...emoji, left: 150, textOutline: { color: '#00f', width: 3 } }],
  )
  const shot = await picture(page)
  expect([row(shot, 0, 15), row(shot, 3, 15)]).toEqual(['BBBBBB..WWWWWW.', 'BRRRRB..WWWWWW.'])
  expect(count(shot, (color, x) => `${color}` === BLUE && x > 55 && x < 120)).toBeGreaterThan(500)
  expect(count(shot, (color, x) => `${color}` === BLUE && x > 120)).toBeGreaterThan(200)
})

for (const webgpu of [false, true]) {
  const api = webgpu ? 'WebGPU' : 'WebGL'

  test(`${api}: distance fields stay sharp when enlarged, with outlines past their range, and gradients fill text`, async () => {
    const { page, show } = await open({ fonts: ['sdf', 'msdf', 'text'], webgpu })
    const textGradient = {
      type: 'linear',
      angle: 90,
      stops: [
        { color: '#f00', offset: 0.5 },
        { color: '#00f', offset: 0.5 },
      ],
    }
    await show(
      ['O', { fontFamily: 'sdf', fontSize: 96, top: 10 }],
      [
        'O',
        { fontFamily: 'msdf', fontSize: 96, top: 10, left: 120, textOutline: { color: '#00f', width: 12 } },
      ],
      [['A', { text: 'AA', style: { translateY: 0.01 } }, 'A'], { ...BLOCKS, width: 200, textGradient }],
    )
    const shot = await picture(page)
    expect(row(shot, 58, 240)).toMatch(
      /^\.{17,18}\?{0,2}W{58,60}\?{0,2}\.+\?{0,2}B{10,12}\?{0,2}W{58,60}\?{0,2}B{10,12}\?{0,2}\.+$/,
    )
    expect(row(shot, 3, 20)).toBe('RRRR.RRRR.BBBB.BBBB.')
  })

  test(`${api}: pixel art is made of whole squares in unmixed colours`, async () => {
    const hud = { pixelArt: true, reference: { width: 80, height: 45 } }
    const { page, errors } = await open({
      fonts: ['text', 'msdf'],
      width: 270,
      height: 150,
      deviceScaleFactor: 1.5,
      hud,
      webgpu,
    })
    await page.evaluate(() => scene.awkward())
    const shot = await picture(page)
    const side = 5
    expect(await page.evaluate(() => stage.hud.screen.scale * 1.5)).toBeCloseTo(side)
    expect(count(shot, (color) => `${color}` !== BLACK)).toBeGreaterThan(700 * side * side)
    expect(count(shot, (color) => !LETTERS[color])).toBe(0)
    expect(count(shot, (color, x, y) => `${color}` !== `${shot.at(x - (x % side), y - (y % side))}`)).toBe(0)
    expect(await errors()).toEqual([])
  })
}
