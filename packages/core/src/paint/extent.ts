// Where quads come to lie, worked out as the vertex shader does. A layer's texture covers no more than that.
import { LINK_FLAG_BITS, Link, LinkFlag, MODE_MASK, Mode, QUAD_WORDS, Quad } from '../contract/quad'
import { GroupRow, NO_ROW, ROW_WORDS } from '../contract/table'
import type { Words } from '../contract/words'

/** An upright box that grows to hold points. A new one is empty. */
export class Extent {
  left = Infinity
  top = Infinity
  right = -Infinity
  bottom = -Infinity

  get isEmpty(): boolean {
    return !(this.right > this.left && this.bottom > this.top)
  }

  set(left: number, top: number, right: number, bottom: number): void {
    this.left = left
    this.top = top
    this.right = right
    this.bottom = bottom
  }

  clear(): void {
    this.set(Infinity, Infinity, -Infinity, -Infinity)
  }

  include(x: number, y: number): void {
    this.set(Math.min(this.left, x), Math.min(this.top, y), Math.max(this.right, x), Math.max(this.bottom, y))
  }

  join(other: Readonly<Extent>): void {
    if (other.isEmpty) return
    this.include(other.left, other.top)
    this.include(other.right, other.bottom)
  }

  /** Keeps what lies within a rectangle. */
  cut(x: number, y: number, width: number, height: number): void {
    const { left, top, right, bottom } = this
    this.set(Math.max(left, x), Math.max(top, y), Math.min(right, x + width), Math.min(bottom, y + height))
  }

  grow(by: number): void {
    if (!this.isEmpty) this.set(this.left - by, this.top - by, this.right + by, this.bottom + by)
  }

  /** Becomes the box around itself under the matrix that maps (x, y) to (ax + cy + e, bx + dy + f). */
  transform(a: number, b: number, c: number, d: number, e: number, f: number): void {
    if (this.isEmpty) return
    const { left, top, right, bottom } = this
    this.set(
      Math.min(a * left, a * right) + Math.min(c * top, c * bottom) + e,
      Math.min(b * left, b * right) + Math.min(d * top, d * bottom) + f,
      Math.max(a * left, a * right) + Math.max(c * top, c * bottom) + e,
      Math.max(b * left, b * right) + Math.max(d * top, d * bottom) + f,
    )
  }
}

/** Takes an extent through the link at `at`, and returns the row of the group that it is then in. */
function follow(out: Extent, { floats, integers }: Words, at: number): number {
  const matrix = at + Link.MATRIX
  const offset = at + Link.OFFSET
  if (!(floats[at + Link.OPACITY]! > 0)) out.clear()
  out.transform(
    floats[matrix]!,
    floats[matrix + 1]!,
    floats[matrix + 2]!,
    floats[matrix + 3]!,
    floats[offset]!,
    floats[offset + 1]!,
  )
  return integers[at + Link.OUTER]! >> LINK_FLAG_BITS
}

/** Sets `out` to what the quad at `at` paints, in its own pixels. */
function ownExtent(out: Extent, { floats, integers }: Words, at: number): void {
  const mode = integers[at + Quad.KIND]! & MODE_MASK
  const rect = at + Quad.RECT
  out.clear()
  out.include(floats[rect]!, floats[rect + 1]!)
  if (mode === Mode.MESH) {
    out.include(floats[rect + 2]!, floats[rect + 3]!)
    out.include(floats[at + Quad.RADII]!, floats[at + Quad.RADII + 1]!)
    out.include(floats[at + Quad.RADII + 2]!, floats[at + Quad.RADII + 3]!)
    return
  }
  out.include(floats[rect]! + floats[rect + 2]!, floats[rect + 1]! + floats[rect + 3]!)
  if (mode !== Mode.SHADOW) return
  const blur = floats[at + Quad.PARAMS]!
  const spread = floats[at + Quad.PARAMS + 3]!
  out.grow(blur + Math.max(0, spread))
  out.transform(1, 0, 0, 1, floats[at + Quad.PARAMS + 1]!, floats[at + Quad.PARAMS + 2]!)
}

/** Sets `out` to what the quad in a slot covers, after its clips, on the screen or in the layer that it is drawn in. */
export function quadExtent(out: Extent, quads: Words, table: Words, slot: number): void {
  const { floats, integers } = table
  ownExtent(out, quads, slot * QUAD_WORDS)
  let row = follow(out, quads, slot * QUAD_WORDS)
  while (row !== NO_ROW && !out.isEmpty) {
    const at = row * ROW_WORDS
    const rect = at + GroupRow.RECT
    out.transform(1, 0, 0, 1, -floats[at + GroupRow.SCROLL]!, -floats[at + GroupRow.SCROLL + 1]!)
    if (integers[at + Link.OUTER]! & LinkFlag.CLIPS)
      out.cut(floats[rect]!, floats[rect + 1]!, floats[rect + 2]!, floats[rect + 3]!)
    row = follow(out, table, at)
  }
}
