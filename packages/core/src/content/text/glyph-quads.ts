import type { Rect } from '@solid-hud/nav'
import type { Glyph } from '../../contract/backend'
import { Mode, QuadFlag } from '../../contract/quad'
import type { QuadWriter } from '../../contract/quad-writer'
import { NO_ROW } from '../../contract/table'
import type { Node } from '../../node/node'
import { whiten } from '../../style/color'
import type { Piece } from '../../typeset/types'

/** Stands between a text and its quads, to move each glyph. Texts that stay still never load one. */
export interface GlyphMotion {
  /** `owner` is the text or the span that the piece came from. */
  draw(quads: GlyphQuads, owner: Node, piece: Piece, glyph: Glyph, penX: number, penY: number): void
}

/** A gradient's row in the table, and the rectangle that it covers. */
export interface GradientFill extends Rect {
  readonly row: number
}

/** Writes the quads of glyphs and decorations. It is set up anew for each run. */
export class GlyphQuads {
  color = 0
  /** Whether the glyphs are those of a shadow or an outline. */
  isFlat = false
  gradient: GradientFill | undefined
  private out!: QuadWriter
  private density = 1

  begin(out: QuadWriter, density: number): void {
    this.out = out
    this.density = density
  }

  /** `penX` and `penY` are whole device pixels. `scale` is about the glyph's middle. */
  glyph(glyph: Glyph, penX: number, penY: number, scale = 1): void {
    const { out, density, isFlat } = this
    const { u, v, width, height, detail, field } = glyph
    const left = penX + glyph.x + (width * (1 - scale)) / 2
    const top = penY + glyph.y + (height * (1 - scale)) / 2
    const unit = density / scale
    const keepsColors = glyph.colored && !isFlat
    const gradient = keepsColors ? undefined : this.gradient
    const ink = (glyph.unsmoothed ? QuadFlag.UNSMOOTHED : 0) | (field ? QuadFlag.FIELD : 0)
    const kind = Mode.GLYPH | ink | (isFlat ? QuadFlag.FLAT : 0)
    const color = keepsColors ? whiten(this.color) : this.color
    out.add(kind, left / density, top / density, width / unit, height / unit, color, glyph.texture)
    out.params(u, v, u + width * detail, v + height * detail)
    out.sweep(field?.range ?? 0, gradient?.row ?? NO_ROW)
    if (gradient) out.radii(gradient.x, gradient.y, gradient.width, gradient.height)
    else if (field) out.radii(field.outline, field.blur, 0, 0)
  }

  /** An underline or a line through, in layout pixels. */
  rule(x: number, y: number, width: number, height: number, color: number): void {
    this.out.add(Mode.BOX, x, y, width, height, color)
  }
}
