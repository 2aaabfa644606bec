// Turns drawings in text into one spritesheet, such as a game would load from its artist's files.
import { CanvasSource, Spritesheet, type SpritesheetData, Texture } from 'pixi.js'
import { type Ink, PALETTE } from './palette'

/** Rows of pixels. With `border`, it is a nine-slice whose edges are that thick. */
export interface Drawing {
  readonly rows: readonly string[]
  readonly border?: number
}

const SHEET_SIZE = 128

/** A drawing from text that has a row on each line. */
export const drawing = (text: string, border?: number): Drawing => ({
  rows: text.trim().split(/\s+/),
  border,
})

/** The same drawing with some of its inks exchanged. */
export const recolored = (base: Drawing, inks: Partial<Record<Ink, Ink | '.'>>): Drawing => ({
  ...base,
  rows: base.rows.map((row) => [...row].map((ink) => inks[ink as Ink] ?? ink).join('')),
})

export function createCanvas(width: number, height: number): CanvasRenderingContext2D {
  return Object.assign(document.createElement('canvas'), { width, height }).getContext('2d')!
}

export const textureOf = ({ canvas }: CanvasRenderingContext2D): Texture =>
  new Texture({ source: new CanvasSource({ resource: canvas, scaleMode: 'nearest' }) })

function paint(page: CanvasRenderingContext2D, { rows }: Drawing, left: number, top: number): void {
  for (const [y, row] of rows.entries()) {
    for (const [x, ink] of [...row].entries()) {
      if (ink === '.') continue
      page.fillStyle = PALETTE[ink as Ink]
      page.fillRect(left + x, top + y, 1, 1)
    }
  }
}

/** Packs drawings in rows, and gives a texture for each. */
export function createSheet<Name extends string>(drawings: Record<Name, Drawing>): Record<Name, Texture> {
  const page = createCanvas(SHEET_SIZE, SHEET_SIZE)
  const frames: SpritesheetData['frames'] = {}
  let x = 0
  let y = 0
  let bottom = 0
  for (const [name, each] of Object.entries<Drawing>(drawings)) {
    const { rows, border } = each
    const w = rows[0]!.length
    const h = rows.length
    if (x + w > SHEET_SIZE) {
      x = 0
      y = bottom
    }
    paint(page, each, x, y)
    const borders = border ? { left: border, top: border, right: border, bottom: border } : undefined
    frames[name] = { frame: { x, y, w, h }, borders }
    x += w + 1
    bottom = Math.max(bottom, y + h + 1)
  }
  return new Spritesheet(textureOf(page), { frames, meta: { scale: 1 } }).parseSync() as Record<Name, Texture>
}
