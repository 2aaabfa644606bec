// Bitmap fonts made in code, and served as a game's files would be.
import { PNG } from 'pngjs'

const CELL = 32

function png(colorAt) {
  const image = new PNG({ width: CELL, height: CELL })
  for (let y = 0; y < CELL; y++)
    for (let x = 0; x < CELL; x++) image.data.set(colorAt(x, y), (y * CELL + x) * 4)
  return PNG.sync.write(image)
}

const attributes = (fields) =>
  Object.entries(fields)
    .map(([name, value]) => `${name}=${typeof value === 'string' ? `"${value}"` : value}`)
    .join(' ')

const asText = (lines) => lines.map(([tag, fields]) => `${tag} ${attributes(fields)}`).join('\n')
const asXml = (lines) =>
  `<?xml version="1.0"?><font>${lines.map(([tag, fields]) => `<${tag} ${attributes(fields).replace(/=(-?\d+)/g, '="$1"')}/>`).join('')}</font>`

const char = (letter, page, fields) => [
  'char',
  {
    id: letter.codePointAt(0),
    x: 0,
    y: 0,
    width: 4,
    height: 6,
    xoffset: 0,
    yoffset: 1,
    xadvance: 5,
    page,
    ...fields,
  },
]

/** At size 8, A is a white block of 4 by 6, and B a red one on the second page, which kerning draws a pixel nearer to A. */
const blocks = (face, size = 8) => [
  ['info', { face, size }],
  ['common', { lineHeight: 10, base: 7 }],
  ['page', { id: 0, file: 'white.png' }],
  ['page', { id: 1, file: 'red.png' }],
  char('A', 0),
  char('B', 1),
  char('👍', 1),
  char(' ', 0, { width: 0, height: 0, xadvance: 3 }),
  ['kerning', { first: 65, second: 66, amount: -1 }],
]

/** At size 32, O is a disc of radius 10 in the middle of a square of 32. */
const discs = (fieldType) => [
  ['info', { face: fieldType, size: CELL }],
  ['common', { lineHeight: CELL, base: CELL }],
  ['page', { id: 0, file: `${fieldType}.png` }],
  ['distanceField', { fieldType, distanceRange: 4 }],
  char('O', 0, { width: CELL, height: CELL, yoffset: 0, xadvance: CELL }),
]

const disc = (x, y) => 255 * Math.max(0, Math.min(1, 0.5 + (10 - Math.hypot(x - 15.5, y - 15.5)) / 4))

const FILES = {
  'text.fnt': asText(blocks('Blocks 2P')),
  'xml.fnt': asXml(blocks('Blocks XML', -8)),
  'digits.fnt': asText(blocks('04b03')),
  'sdf.fnt': asXml(discs('sdf')),
  'msdf.fnt': asXml(discs('msdf')),
  'white.png': png(() => [255, 255, 255, 255]),
  'red.png': png(() => [255, 0, 0, 255]),
  'sdf.png': png((x, y) => [255, 255, 255, disc(x, y)]),
  // Only the median of the three channels is the disc.
  'msdf.png': png((x, y) => (x < 16 ? [255, disc(x, y), disc(x, y), 255] : [disc(x, y), 0, disc(x, y), 255])),
}

/** Answers a page's requests for `/fonts/<name>`. */
export const serveFonts = (page) =>
  page
    .context()
    .route('**/fonts/*.{fnt,png}', (route) =>
      route.fulfill({ body: FILES[route.request().url().split('/').pop()] }),
    )
