import { type JSX, createContext, provide, useContext } from '@solid-hud/core/reactive'
import type { ControlGlyph } from './glyph'

/** Draws a control with the game's own art, `size` pixels high. It returns `undefined` for the built-in glyph. */
export type DrawGlyph = (glyph: ControlGlyph, size: number) => JSX.Element

/** The props of `GlyphProvider`. */
export interface GlyphProviderProps {
  /** What it leaves out is asked of the provider around it. */
  glyph: DrawGlyph
  /** The components that it serves. */
  children?: JSX.Element
}

const GlyphContext = /* @__PURE__ */ createContext<DrawGlyph>()

/** The game's own glyphs, if it has given any. */
export const useOwnGlyphs = (): DrawGlyph | undefined => useContext(GlyphContext)

/** Gives the game's own glyphs to every prompt, hint bar, hotbar and controls editor in it. */
export function GlyphProvider(props: GlyphProviderProps): JSX.Element {
  const outer = useOwnGlyphs()
  const draw: DrawGlyph = (glyph, size) => props.glyph(glyph, size) ?? outer?.(glyph, size)
  return provide(GlyphContext, draw, () => props.children)
}
