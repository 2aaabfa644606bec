import { BitmapFont, type BitmapFontData, Cache, CanvasSource, Texture } from 'pixi.js'
import { createContext } from '../textures/canvas'
import { ACCENTS, CAPITAL_ROWS, LETTERS } from './letters'

const FAMILY = 'Solid Pixel'
const SIZE = 8
const LINE_HEIGHT = 10
const DESCENT = 2
/** The rows that an accent takes, with the gap beneath it. */
const ACCENT_ROWS = 3
const CELL = 16
const COLUMNS = 16
/** From Latin-1 to the end of Latin Extended-A. */
const FIRST_ACCENTED = 0xc0
const LAST_ACCENTED = 0x17f
const CEDILLA = '\u0327'

/** Rows of pixels, of which the first is `top` rows below the top of a capital. */
interface Drawing {
  readonly top: number
  readonly rows: readonly string[]
}

/** A row that is only a dot is blank. Those at the top are left out, so that an accent can sit on what is left. */
function drawingOf(pattern: string): Drawing {
  const rows = pattern.split(' ')
  const top = Math.max(
    0,
    rows.findIndex((row) => row.includes('#')),
  )
  return { top, rows: rows.slice(top) }
}

const widthOf = (rows: readonly string[]): number => Math.max(...rows.map((row) => row.length))

/** Sets rows in the middle of a greater width. */
const centred = (rows: readonly string[], width: number): string[] =>
  rows.map((row) => '.'.repeat(Math.ceil((width - widthOf(rows)) / 2)) + row)

/** A letter with its accent, if the font has both. */
function accented(character: string): Drawing | undefined {
  const [letter = '', accent = ''] = character.normalize('NFD')
  const pattern = LETTERS[letter === 'i' ? 'ı' : letter]
  const mark = ACCENTS[accent]?.split(' ')
  if (!pattern || !mark) return undefined
  const { top, rows } = drawingOf(pattern)
  const width = Math.max(widthOf(rows), widthOf(mark))
  if (accent === CEDILLA)
    return { top, rows: [...centred(rows, width).slice(0, CAPITAL_ROWS - top), ...centred(mark, width)] }
  return { top: top - ACCENT_ROWS, rows: [...centred(mark, width), '.', ...centred(rows, width)] }
}

function allDrawings(): Map<string, Drawing> {
  const drawings = new Map(
    Object.entries(LETTERS).map(([character, pattern]) => [character, drawingOf(pattern)]),
  )
  for (let code = FIRST_ACCENTED; code <= LAST_ACCENTED; code++) {
    const character = String.fromCharCode(code)
    const drawing = accented(character)
    if (drawing) drawings.set(character, drawing)
  }
  return drawings
}

/**
 * Installs the font of `pixelTheme` in Pixi, as the bitmap font `Solid Pixel`. It is drawn for size 8, and has the
 * letters of most languages that use the Latin alphabet. A second call does nothing.
 */
export function installPixelFont(): void {
  const key = `${FAMILY}-bitmap`
  if (Cache.has(key)) return
  const drawings = [...allDrawings()]
  const page = createContext(document, COLUMNS * CELL, Math.ceil(drawings.length / COLUMNS) * CELL)
  const chars: BitmapFontData['chars'] = {}
  page.fillStyle = '#fff'
  for (const [index, [letter, { top, rows }]] of drawings.entries()) {
    const x = (index % COLUMNS) * CELL
    const y = Math.floor(index / COLUMNS) * CELL
    for (const [down, row] of rows.entries()) {
      for (const [across, pixel] of [...row].entries())
        if (pixel === '#') page.fillRect(x + across, y + down, 1, 1)
    }
    const width = widthOf(rows)
    const yOffset = LINE_HEIGHT - DESCENT - CAPITAL_ROWS + top
    const id = letter.charCodeAt(0)
    chars[letter] = {
      id,
      letter,
      page: 0,
      x,
      y,
      width,
      height: rows.length,
      xOffset: 0,
      yOffset,
      xAdvance: width + 1,
      kerning: {},
    }
  }

  const font = new BitmapFont({
    data: {
      chars,
      pages: [{ id: 0, file: '' }],
      fontFamily: FAMILY,
      fontSize: SIZE,
      lineHeight: LINE_HEIGHT,
      baseLineOffset: DESCENT,
    },
    textures: [new Texture({ source: new CanvasSource({ resource: page.canvas, scaleMode: 'nearest' }) })],
  })
  Cache.set(key, font)
  font.once('destroy', () => Cache.remove(key))
}
