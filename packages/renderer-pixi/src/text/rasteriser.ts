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
/** Far enough to draw a shape outside the atlas, so that only its shadow lands on it. */
const OFF_CANVAS = 4096

/** Draws a picture's blurred shadow alone. Text is made a picture first, as WebKit casts none from a stroke. */
function castShadow(
  target: CanvasRenderingContext2D,
  shape: HTMLCanvasElement,
  width: number,
  height: number,
  blur: number,
): void {
  target.save()
  // The blur's faint fringe must not reach the neighbouring entries.
  target.beginPath()
  target.rect(0, 0, width, height)
  target.clip()
  target.shadowColor = '#fff'
  target.shadowBlur = blur
  target.shadowOffsetX = OFF_CANVAS
  target.drawImage(shape, 0, 0, width, height, -OFF_CANVAS, 0, width, height)
  target.restore()
}

/** Draws pieces of text into the atlas, in white, with the browser's fonts. */
export class Rasteriser {
  /** Measures ink, and holds the shapes that cast blurs. */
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

    const penX = (offset - x) * detail
    const penY = -y * detail
    const methods = pen.outline ? (['strokeText', 'fillText'] as const) : (['fillText'] as const)
    const [u, v] = atlas.add(across, down, (target) => {
      const context = pen.blur ? this.scratchOf(across, down) : target
      this.prepare(context, pen, scale)
      for (const method of methods) {
        if (pen.blur) context.clearRect(0, 0, across, down)
        context[method](text, penX, penY)
        if (pen.blur) castShadow(target, context.canvas, across, down, pen.blur * scale)
      }
    })
    return { texture: atlas.id, x, y, width, height, u, v, detail, colored }
  }

  /** The scratch canvas, at least this large. */
  private scratchOf(width: number, height: number): CanvasRenderingContext2D {
    const { scratch } = this
    const { canvas } = scratch
    if (canvas.width < width || canvas.height < height) {
      canvas.width = Math.max(canvas.width, width)
      canvas.height = Math.max(canvas.height, height)
      this.prepared.delete(scratch)
    }
    return scratch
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
