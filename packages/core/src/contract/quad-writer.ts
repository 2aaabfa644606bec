import { LINK_WORDS, QUAD_WORDS, Quad, QuadFlag, STRIP_SIDE_SHIFT } from './quad'
import { Words } from './words'

const SIDES = 4

/** Collects the quads that one node paints, without their links. The setters act on the quad added last. */
export class QuadWriter {
  readonly words = new Words()
  /** How many were added, which can be more than were kept. */
  count = 0
  /** The `QuadFlag`s that each quad gets from now on. */
  flags = 0
  /** Every flag that it has ever written. */
  seen = 0
  private room = 0
  private at = 0

  /** Begins again. Quads past the first `room` are counted and not kept. */
  reset(room: number): void {
    this.count = 0
    this.flags = 0
    this.room = room
  }

  /** `kind` is a `Mode` with any `QuadFlag`s. */
  add(kind: number, x: number, y: number, width: number, height: number, color: number, resource = 0): this {
    const at = Math.min(this.count, this.room) * QUAD_WORDS
    this.at = at
    this.count++
    this.words.reserve(at + QUAD_WORDS)
    const { integers } = this.words
    for (let word = LINK_WORDS; word < QUAD_WORDS; word++) integers[at + word] = 0
    integers[at + Quad.KIND] = kind | this.flags
    this.seen |= kind | this.flags
    integers[at + Quad.RESOURCE] = resource
    integers[at + Quad.COLORS] = color
    return this.setFour(Quad.RECT, x, y, width, height).sweep(0, 1)
  }

  /** See `Quad.RADII`. */
  radii(topLeft: number, topRight: number, bottomRight: number, bottomLeft: number): this {
    return this.setFour(Quad.RADII, topLeft, topRight, bottomRight, bottomLeft)
  }

  /** See `Quad.PARAMS`. */
  params(first: number, second: number, third: number, fourth: number): this {
    return this.setFour(Quad.PARAMS, first, second, third, fourth)
  }

  /** See `Quad.COLORS`. */
  color(index: number, color: number): this {
    this.words.integers[this.at + Quad.COLORS + index] = color
    return this
  }

  /** See `Quad.SWEEP`. */
  sweep(start: number, extent: number): this {
    const { floats } = this.words
    floats[this.at + Quad.SWEEP] = start
    floats[this.at + Quad.SWEEP + 1] = extent
    return this
  }

  /** Replaces the last quad with a strip along each of its sides. */
  hollowOut(): void {
    const whole = this.at
    const kind = this.words.integers[whole + Quad.KIND]! | QuadFlag.STRIP
    this.words.integers[whole + Quad.KIND] = kind
    for (let side = 1; side < SIDES; side++) {
      this.add(kind, 0, 0, 0, 0, 0)
      const { integers } = this.words
      integers.copyWithin(this.at, whole, whole + QUAD_WORDS)
      integers[this.at + Quad.KIND] = kind | (side << STRIP_SIDE_SHIFT)
    }
  }

  private setFour(word: number, first: number, second: number, third: number, fourth: number): this {
    const { floats } = this.words
    const at = this.at + word
    floats[at] = first
    floats[at + 1] = second
    floats[at + 2] = third
    floats[at + 3] = fourth
    return this
  }
}
