import type { Glyph, Pen } from '@solid-hud/core/backend'
import { createContext } from '../textures/canvas'
import { setFont } from './canvas-metrics'
import { isColored } from './emoji'
import { type Stencil, marginOf } from './stencil'

const MIRRORED = /\p{Bidi_Mirrored}/u
const RIGHT_TO_LEFT_MARK = '\u200f'

/** Draws pieces of text into the atlas, in white, with the browser's fonts. */
export class Rasteriser {
  /** Measures ink. */
  private readonly scratch: CanvasRenderingContext2D
  /** Setting a font is slow, so each canvas keeps its last. */
  private readonly prepared = new WeakMap<
    CanvasRenderingContext2D,
    { pen: Pen; family: string; scale: number }
  >()

  constructor(
    page: Document,
    private readonly stencil: Stencil,
  ) {
    this.scratch = createContext(page)
  }

  /** `offset` is the pen's place within a pixel. It gives `null` for a piece that leaves no ink. */
  draw(pen: Pen, family: string, piece: string, offset: number): Glyph | null {
    const { scratch } = this
    const { density, outline, blur, pixelArt } = pen
    // Firefox mirrors a bracket only between characters that run from right to left.
    const text = pen.rtl && MIRRORED.test(piece) ? RIGHT_TO_LEFT_MARK + piece + RIGHT_TO_LEFT_MARK : piece
    this.prepare(scratch, pen, family, density)
    const box = scratch.measureText(text)
    if (box.actualBoundingBoxLeft + box.actualBoundingBoxRight <= 0) return null
    const colored = isColored(scratch, piece, pen.font.size * density)

    const ink = {
      left: -box.actualBoundingBoxLeft,
      top: -box.actualBoundingBoxAscent,
      right: box.actualBoundingBoxRight + offset,
      bottom: box.actualBoundingBoxDescent,
    }
    // An emoji is a picture, which has no path to stroke.
    const effect = {
      margin: marginOf(pen),
      spread: colored ? outline * density : 0,
      square: pixelArt,
      blur: blur * density,
    }
    const entry = this.stencil.add(ink, effect, (context, x, y, detail) => {
      this.prepare(context, pen, family, density * detail)
      if (outline && !colored) context.strokeText(text, x + offset * detail, y)
      context.fillText(text, x + offset * detail, y)
    })
    return { ...entry, colored, unsmoothed: pixelArt && !blur }
  }

  private prepare(context: CanvasRenderingContext2D, pen: Pen, family: string, scale: number): void {
    const last = this.prepared.get(context)
    if (last?.pen === pen && last.family === family && last.scale === scale) return
    if (this.stencil.keepsState(context)) this.prepared.set(context, { pen, family, scale })
    setFont(context, pen.font, family, scale)
    context.direction = pen.rtl ? 'rtl' : 'ltr'
    context.textAlign = 'left'
    context.fillStyle = '#fff'
    context.strokeStyle = '#fff'
    context.lineJoin = 'round'
    context.lineWidth = pen.outline * scale * 2
  }
}
