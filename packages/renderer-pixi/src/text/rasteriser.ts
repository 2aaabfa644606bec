import type { Font, Glyph } from '@solid-hud/core/backend'
import { type Atlas, MAX_ENTRY } from '../textures/atlas'
import { createContext } from '../textures/canvas'
import { setFont } from './canvas-metrics'
import { isColored } from './emoji'

/** A font at one density, with one effect. */
interface Pen {
  readonly font: Font
  readonly density: number
  readonly outline: number
  readonly blur: number
  readonly rtl: boolean
}

/** How far a blur reaches, as a multiple of its radius. */
const BLUR_REACH = 1.3
const MIRRORED = /\p{Bidi_Mirrored}/u
const RIGHT_TO_LEFT_MARK = '\u200f'

/** Draws pieces of text into the atlas, in white, with the browser's fonts. */
export class Rasteriser {
  /** Where the shapes that cast blurs are drawn. */
  private readonly scratch: CanvasRenderingContext2D
  /** Setting a font is slow, so each canvas keeps its last. */
  private readonly prepared = new WeakMap<CanvasRenderingContext2D, { pen: Pen; scale: number }>()

  constructor(private readonly atlas: Atlas) {
    this.scratch = createContext(atlas.page)
  }

  /** `offset` is the pen's place within a pixel. It gives `null` for a piece that leaves no ink. */
  draw(pen: Pen, piece: string, offset: number): Glyph | null {
    const { atlas, scratch } = this
    const { density } = pen
    // Firefox mirrors a bracket only between characters that run from right to left.
    const text = pen.rtl && MIRRORED.test(piece) ? RIGHT_TO_LEFT_MARK + piece + RIGHT_TO_LEFT_MARK : piece
    this.prepare(scratch, pen, density)
    const ink = scratch.measureText(text)
    if (ink.actualBoundingBoxLeft + ink.actualBoundingBoxRight <= 0) return null
    const colored = isColored(scratch, piece, pen.font.size * density)

    const margin = Math.ceil((pen.outline + pen.blur * BLUR_REACH) * density) + 1
    const x = -Math.ceil(ink.actualBoundingBoxLeft) - margin
    const y = -Math.ceil(ink.actualBoundingBoxAscent) - margin
    const width = Math.ceil(ink.actualBoundingBoxRight + offset) + margin - x
    const height = Math.ceil(ink.actualBoundingBoxDescent) + margin - y
    const detail = Math.min(1, MAX_ENTRY / Math.max(width, height))
    const across = Math.ceil(width * detail)
    const down = Math.ceil(height * detail)
    const scale = density * detail

    const write = (context: CanvasRenderingContext2D): void => {
      if (pen.outline) context.strokeText(text, (offset - x) * detail, -y * detail)
      context.fillText(text, (offset - x) * detail, -y * detail)
    }
    const [u, v] = atlas.add(across, down, (context) => {
      if (pen.blur) this.blurInto(context, pen, scale, across, down, write)
      else {
        this.prepare(context, pen, scale)
        write(context)
      }
    })
    return { texture: atlas.id, x, y, width, height, u, v, detail, colored }
  }

  /** WebKit casts no shadow from a stroke off the canvas, so shape and shadow are drawn side by side. */
  private blurInto(
    target: CanvasRenderingContext2D,
    pen: Pen,
    scale: number,
    width: number,
    height: number,
    write: (context: CanvasRenderingContext2D) => void,
  ): void {
    const { scratch } = this
    const { canvas } = scratch
    if (canvas.width < width * 2 || canvas.height < height) {
      canvas.width = Math.max(canvas.width, width * 2)
      canvas.height = Math.max(canvas.height, height)
      this.prepared.delete(scratch)
    }
    this.prepare(scratch, pen, scale)
    scratch.clearRect(0, 0, width * 2, height)
    scratch.shadowColor = '#fff'
    scratch.shadowBlur = pen.blur * scale
    scratch.shadowOffsetX = width
    write(scratch)
    target.drawImage(canvas, width, 0, width, height, 0, 0, width, height)
  }

  private prepare(context: CanvasRenderingContext2D, pen: Pen, scale: number): void {
    const last = this.prepared.get(context)
    if (last?.pen === pen && last.scale === scale) return
    this.prepared.set(context, { pen, scale })
    setFont(context, pen.font, scale)
    context.direction = pen.rtl ? 'rtl' : 'ltr'
    context.textAlign = 'left'
    context.fillStyle = '#fff'
    context.strokeStyle = '#fff'
    context.lineJoin = 'round'
    context.lineWidth = pen.outline * scale * 2
  }
}
