import { clamp } from '@solid-hud/nav/common'
import { Mode, QuadFlag } from '../../contract/quad'
import type { QuadWriter } from '../../contract/quad-writer'
import type { AddQuad, Corner } from './mesh'

// A little off the middle of a pixel, so that a line along the grid takes the pixels on one side of it only.
const MIDDLE_X = 0.507
const MIDDLE_Y = 0.513
/** Nothing is drawn further than this from a shape's corner, which bounds the work. */
const REACH = 1024
const CHANNEL_SHIFTS = [0, 8, 16, 24]

const cross = (from: Corner, to: Corner, x: number, y: number): number =>
  (to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x)

/** The first and the last pixel that some coordinates touch. */
const spanOf = (...values: number[]): [number, number] => [
  clamp(Math.floor(Math.min(...values)), -REACH, REACH),
  clamp(Math.floor(Math.max(...values)), -REACH, REACH),
]

/** The mean of the corners that have a colour. `total` is the sum of their weights. */
function blend(corners: readonly Corner[], weights: readonly number[], total: number): number {
  let packed = 0
  for (const shift of CHANNEL_SHIFTS) {
    const sum = corners.reduce(
      (all, { color }, index) => all + ((color >>> shift) & 255) * weights[index]!,
      0,
    )
    packed |= Math.round(sum / total) << shift
  }
  return packed >>> 0
}

/** Turns a shape into pixel art. The GPU's triangles would cut through the art's pixels, so it becomes rows of boxes. */
export class PixelMesh {
  /** The colour of each pixel, by its row and then its column. */
  private readonly rows = new Map<number, Map<number, number>>()

  readonly add: AddQuad = (a, b, c, d) => {
    this.fill(a, b, c)
    this.fill(a, c, d)
  }

  paint(out: QuadWriter): void {
    for (const [y, row] of this.rows) {
      for (const [x, color] of row) {
        if (row.get(x - 1) === color) continue
        let width = 1
        while (row.get(x + width) === color) width++
        out.add(Mode.BOX | QuadFlag.HARD_EDGES, x, y, width, 1, color)
      }
    }
  }

  private fill(a: Corner, b: Corner, c: Corner): void {
    const area = cross(a, b, c.x, c.y)
    if (!area) return
    const [left, right] = spanOf(a.x, b.x, c.x)
    const [top, bottom] = spanOf(a.y, b.y, c.y)
    for (let y = top; y <= bottom; y++) {
      const row = this.rows.get(y) ?? new Map<number, number>()
      this.rows.set(y, row)
      for (let x = left; x <= right; x++) {
        const ofA = cross(b, c, x + MIDDLE_X, y + MIDDLE_Y) / area
        const ofB = cross(c, a, x + MIDDLE_X, y + MIDDLE_Y) / area
        const ofC = cross(a, b, x + MIDDLE_X, y + MIDDLE_Y) / area
        // The shape's edge lies halfway across its fringe, whose outer corners have no colour.
        const inked = (a.color ? ofA : 0) + (b.color ? ofB : 0) + (c.color ? ofC : 0)
        if (Math.min(ofA, ofB, ofC) >= 0 && inked > 0.5) row.set(x, blend([a, b, c], [ofA, ofB, ofC], inked))
      }
    }
  }
}
