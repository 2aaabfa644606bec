import type { Glyph, Pen } from '@solid-hud/core/backend'
import { type Atlas, MAX_ENTRY } from '../textures/atlas'
import { createContext } from '../textures/canvas'

type Context = CanvasRenderingContext2D

/** The edges of some ink, in pixels from the pen. */
export interface Ink {
  readonly left: number
  readonly top: number
  readonly right: number
  readonly bottom: number
}

/** What is done to a shape, in its own pixels. */
export interface Effect {
  /** How far beyond the ink the result reaches. */
  readonly margin: number
  /** How far the shape is spread in every direction. */
  readonly spread?: number
  /** Spreads it by whole pixels and with square corners, as pixel art is outlined. */
  readonly square?: boolean
  readonly blur?: number
}

/** Draws a shape with the pen at `x`, `y`. `detail` is under 1 if it must be shrunk to fit the atlas. */
type DrawShape = (context: Context, x: number, y: number, detail: number) => void

/** How far a blur reaches, as a multiple of its radius. */
const BLUR_REACH = 1.3
/** Far enough to draw a shape outside the atlas, so that only its shadow lands on it. */
const OFF_CANVAS = 4096
const ROUND_STEPS = 12
const AROUND_CIRCLE = Array.from({ length: ROUND_STEPS }, (_, step) => {
  const angle = (step / ROUND_STEPS) * 2 * Math.PI
  return [Math.cos(angle), Math.sin(angle)] as const
})
const AROUND_SQUARE = [-1, 0, 1].flatMap((x) => [-1, 0, 1].map((y) => [x, y] as const))

/** How many device pixels a pen's outline and blur need around a glyph. One more keeps its edge from being cut. */
export const marginOf = ({ outline, blur, density }: Pen): number =>
  Math.ceil((outline + blur * BLUR_REACH) * density) + 1

/** Draws a picture's blurred shadow alone. Text is made a picture first, as WebKit casts none from a stroke. */
function castShadow(target: Context, shape: HTMLCanvasElement, blur: number): void {
  target.save()
  // The blur's faint fringe must not reach the neighbouring entries.
  target.beginPath()
  target.rect(0, 0, shape.width, shape.height)
  target.clip()
  target.shadowColor = '#fff'
  target.shadowBlur = blur
  target.shadowOffsetX = OFF_CANVAS
  target.drawImage(shape, -OFF_CANVAS, 0)
  target.restore()
}

/** Puts shapes into the atlas, spread into outlines or blurred into shadows, whichever kind of font they are from. */
export class Stencil {
  private shape: Context
  private spare: Context

  constructor(private readonly atlas: Atlas) {
    this.shape = createContext(atlas.page)
    this.spare = createContext(atlas.page)
  }

  /** Whether a canvas keeps its state from one shape to the next, which only the atlas's does. */
  keepsState(context: Context): boolean {
    return context !== this.shape && context !== this.spare
  }

  add(ink: Ink, effect: Effect, draw: DrawShape): Omit<Glyph, 'colored'> {
    const { margin, spread = 0, blur = 0, square = false } = effect
    const x = Math.floor(ink.left) - margin
    const y = Math.floor(ink.top) - margin
    const width = Math.ceil(ink.right) + margin - x
    const height = Math.ceil(ink.bottom) + margin - y
    const detail = Math.min(1, MAX_ENTRY / Math.max(width, height))
    const size = { width: Math.ceil(width * detail), height: Math.ceil(height * detail) }

    const [u, v] = this.atlas.add(size.width, size.height, (target) => {
      if (!spread && !blur) {
        draw(target, -x * detail, -y * detail, detail)
        return
      }
      // Giving a canvas a size also clears it.
      Object.assign(this.shape.canvas, size)
      draw(this.shape, -x * detail, -y * detail, detail)
      if (spread) this.spread(spread * detail, square)
      if (blur) castShadow(target, this.shape.canvas, blur * detail)
      else target.drawImage(this.shape.canvas, 0, 0)
    })
    return { texture: this.atlas.id, x, y, width, height, u, v, detail }
  }

  /** Stamps the shape around itself. Each step may be twice the last, since what it stamps has grown as thick. */
  private spread(distance: number, square: boolean): void {
    let remaining = square ? Math.max(1, Math.round(distance)) : distance
    for (let longest = 1; remaining > 0; longest *= 2) {
      const step = Math.min(longest, remaining)
      const { shape, spare } = this
      Object.assign(spare.canvas, { width: shape.canvas.width, height: shape.canvas.height })
      if (!square) spare.drawImage(shape.canvas, 0, 0)
      for (const [x, y] of square ? AROUND_SQUARE : AROUND_CIRCLE)
        spare.drawImage(shape.canvas, x * step, y * step)
      this.shape = spare
      this.spare = shape
      remaining -= step
    }
  }
}
