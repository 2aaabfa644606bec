import type { Glyph, Pen, TextMetrics } from '@solid-hud/core/backend'

/** Gives the metrics and the glyphs of some families, whether the browser draws them or they come as pictures. */
export interface FontSource extends TextMetrics {
  /** Whether it can draw all of a text. */
  has(text: string): boolean
  /** Whether a glyph looks different when the pen is within a pixel, and not at its edge. */
  readonly usesSubpixels: boolean
  /** Puts a piece of text into the atlas. `offset` is the pen's place within a pixel. `null` if it leaves no ink. */
  draw(pen: Pen, text: string, offset: number): Glyph | null
}
