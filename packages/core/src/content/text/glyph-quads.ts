import type { Rect } from '@solid-hud/nav'
import type { Glyph } from '../../contract/backend'
import { Mode, QuadFlag } from '../../contract/quad'
import type { QuadWriter } from '../../contract/quad-writer'
import { NO_ROW } from '../../contract/table'
import type { Node } from '../../node/node'
import { whiten } from '../../style/color'

/** A gradient's row in the table, and the rectangle that it covers. */
export interface GradientFill extends Rect {
  readonly row: number
}

/** Writes the quads of glyphs and decorations, cut to what a node's trim leaves. It is set up anew for each run. */
export class GlyphQuads {
  color = 0
  /** Whether the glyphs are those of a shadow or an outline. */
  isFlat = false
  gradient: GradientFill | undefined
  private out!: QuadWriter
  private density = 1
  private left = 0
  private top = 0
  private right = 0
  private bottom = 0

  begin(node: Node, out: QuadWriter): void {
    const { trimLeft, trimTop, trimRight, trimBottom } = node.style.look
    const { width, height } = node.box
    const { density } = node.placement
    this.out = out
    this.density = density
    // A side that is not trimmed lets ink reach past the box.
    this.left = trimLeft ? Math.round(width * trimLeft * density) : -Infinity
    this.top = trimTop ? Math.round(height * trimTop * density) : -Infinity
    this.right = trimRight ? Math.round(width * (1 - trimRight) * density) : Infinity
    this.bottom = trimBottom ? Math.round(height * (1 - trimBottom) * density) : Infinity
    const isAllTrimmed = trimLeft + trimRight >= 1 || trimTop + trimBottom >= 1
    if (isAllTrimmed) this.right = -Infinity
  }

  /** `penX` and `penY` are whole device pixels. */
  glyph(glyph: Glyph, penX: number, penY: number): void {
    const { out, density, isFlat } = this
    const { detail, field } = glyph
    const x = penX + glyph.x
    const y = penY + glyph.y
    const left = Math.max(x, this.left)
    const top = Math.max(y, this.top)
    const width = Math.min(x + glyph.width, this.right) - left
    const height = Math.min(y + glyph.height, this.bottom) - top
    if (width <= 0 || height <= 0) return

    const keepsColors = glyph.colored && !isFlat
    const gradient = keepsColors ? undefined : this.gradient
    const kind = Mode.GLYPH | (isFlat ? QuadFlag.FLAT : 0) | (glyph.unsmoothed ? QuadFlag.UNSMOOTHED : 0)
    const color = keepsColors ? whiten(this.color) : this.color
    const u = glyph.u + (left - x) * detail
    const v = glyph.v + (top - y) * detail
    out.add(kind, left / density, top / density, width / density, height / density, color, glyph.texture)
    out.params(u, v, u + width * detail, v + height * detail)
    out.sweep(field?.range ?? 0, gradient?.row ?? NO_ROW)
    if (gradient) out.radii(gradient.x, gradient.y, gradient.width, gradient.height)
    else if (field) out.radii(field.outline, field.blur, 0, 0)
  }

  /** An underline or a line through, in layout pixels. */
  rule(x: number, y: number, width: number, height: number, color: number): void {
    const { density } = this
    const left = Math.max(x, this.left / density)
    const top = Math.max(y, this.top / density)
    const right = Math.min(x + width, this.right / density)
    const bottom = Math.min(y + height, this.bottom / density)
    if (right > left && bottom > top) this.out.add(Mode.BOX, left, top, right - left, bottom - top, color)
  }
}
