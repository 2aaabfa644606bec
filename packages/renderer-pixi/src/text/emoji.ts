const PICTOGRAPH = /[\p{ExtPict}\p{RI}\u20e3]/u
const ASKS_FOR_COLOR = /\ufe0f/
const ASKS_FOR_TEXT = /\ufe0e/
const COLORED_BY_DEFAULT = /\p{EPres}/u
/** An orange heart, which is too new for text fonts to have. */
const SURE_EMOJI = '\u{1f9e1}\ufe0f'
// In ems: a colour emoji is at least the first wide, and a pictograph of a text font less than the second.
const NARROWEST_EMOJI = 0.95
const WIDEST_LETTER = 1.15
const SAME_WIDTH = 0.001

/**
 * Whether the canvas's font, of `size` pixels, draws a text in colours of its own. A font may draw a pictograph as
 * a letter, which should take the text's colour. Privacy modes scramble pixels that are read back, so this goes by
 * width: the glyphs of a colour font all have the same.
 */
export function isColored(context: CanvasRenderingContext2D, text: string, size: number): boolean {
  if (!PICTOGRAPH.test(text)) return false
  const width = context.measureText(text).width / size
  if (width < NARROWEST_EMOJI) return false
  if (ASKS_FOR_COLOR.test(text)) return true
  if (width > WIDEST_LETTER && COLORED_BY_DEFAULT.test(text) && !ASKS_FOR_TEXT.test(text)) return true
  return Math.abs(width - context.measureText(SURE_EMOJI).width / size) < SAME_WIDTH
}
