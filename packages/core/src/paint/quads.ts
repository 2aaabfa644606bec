/**
 * The words of one quad:
 *
 * | 0-5   | matrix                                                              |
 * | 6     | opacity                                                             |
 * | 7     | twice the clip's row, plus 1 to snap to device pixels               |
 * | 8-11  | x, y, width, height                                                 |
 * | 12-15 | radii, clockwise from the top left; negative for a bevel            |
 * | 16-19 | by mode: border widths; blur, x, y and spread; or two texel corners |
 * | 20-23 | four packed colours                                                 |
 * | 24    | mode                                                                |
 * | 25    | a box's gradient row, or an image's texture                         |
 * | 26-27 | the sweep's start and extent, in turns                              |
 *
 * A `MESH` quad holds four corners in 8-15, drawn as the triangles 012 and 023, and a colour for each.
 */
export const QUAD_WORDS = 28
export const BOX = 0
export const SHADOW = 1
export const INSET_SHADOW = 2
export const MESH = 3
export const GLYPH = 4
export const IMAGE = 5
/** An image whose texels run down where the quad runs across, as in a rotated spritesheet frame. */
export const TURNED_IMAGE = 6

/** The words in one line of a texture that holds `Words`. */
export const LINE_WORDS = 8192

/** A growing run of 32-bit words, seen as floats and as integers. It is always whole lines long. */
export class Words {
  integers = new Uint32Array(LINE_WORDS)
  floats = new Float32Array(this.integers.buffer)

  /** Makes room for `length` words, keeping what is there. */
  reserve(length: number): void {
    if (length > this.floats.length) this.resize(2 ** Math.ceil(Math.log2(length)))
  }

  resize(length: number): void {
    const integers = new Uint32Array(length)
    integers.set(this.integers.subarray(0, length))
    this.integers = integers
    this.floats = new Float32Array(integers.buffer)
  }
}

/** Writes the quads that a node paints. The setters act on the quad that was added last. */
export class QuadWriter {
  /** The slot of the next quad. */
  slot = 0
  /** Quads that come after this slot are counted, and written over it. */
  lastSlot = 0
  private at = 0

  constructor(public words: Words) {}

  add(mode: number, x: number, y: number, width: number, height: number, color: number, resource = 0): this {
    const { words } = this
    const at = (this.at = Math.min(this.slot++, this.lastSlot) * QUAD_WORDS)
    if (at + QUAD_WORDS > words.floats.length) words.reserve(at + QUAD_WORDS)
    const { floats } = words
    floats[at + 8] = x
    floats[at + 9] = y
    floats[at + 10] = width
    floats[at + 11] = height
    for (let word = 12; word < 27; word++) floats[at + word] = 0
    floats[at + 24] = mode
    floats[at + 25] = resource
    floats[at + 27] = 1
    words.integers[at + 20] = color
    return this
  }

  /** Sets four words from `word` on. */
  four(word: number, first: number, second: number, third: number, fourth: number): this {
    const { floats } = this.words
    const at = this.at + word
    floats[at] = first
    floats[at + 1] = second
    floats[at + 2] = third
    floats[at + 3] = fourth
    return this
  }

  color(index: number, color: number): this {
    this.words.integers[this.at + 20 + index] = color
    return this
  }

  sweep(start: number, extent: number): this {
    const { floats } = this.words
    floats[this.at + 26] = start
    floats[this.at + 27] = extent
    return this
  }
}
