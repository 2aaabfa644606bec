import type { Font, TextMetrics } from '../contract/backend'

export type { Font, TextMetrics }

/** The part of a span's style that affects layout. */
export interface SpanStyle {
  readonly font: Font
  readonly letterSpacing: number
  /** In pixels; `undefined` takes the font's own extent. */
  readonly lineHeight: number | undefined
  /** Gives every digit the same advance. */
  readonly tabular: boolean
  readonly verticalAlign: 'baseline' | 'middle' | 'top' | 'bottom' | 'sub' | 'super'
}

/** A stretch of text in one style, or an inline box, whose `text` is then U+FFFC. */
export interface Span {
  text: string
  style: SpanStyle
  box?: { width: number; height: number } | undefined
}

/** How a paragraph's lines are made. */
export interface ParagraphStyle {
  /** Sets the least line height, and the height of empty text. */
  readonly base: SpanStyle
  readonly rtl: boolean
  readonly textAlign: 'start' | 'end' | 'left' | 'right' | 'center'
  readonly wrap: boolean
  /** `Infinity` for no limit. */
  readonly maxLines: number
  /** Ends a line that was cut short, by `maxLines` or by not wrapping, with an ellipsis. */
  readonly ellipsis: boolean
}

/** What is drawn as one image: a grapheme, a run that needs shaping, or an inline box. Never blank. */
export interface Piece {
  /** May differ from its range: an ellipsis or a hyphen has an empty one, and a cut Arabic word gains joiners. */
  text: string
  /** Index into the paragraph's spans. */
  span: number
  /** UTF-16 offsets into the spans' joined text. */
  start: number
  end: number
  /** The left of the pen, from the line's `x`. */
  x: number
  /** The baseline (for a box, its top), from the line's `y`. */
  y: number
  width: number
  rtl: boolean
}

/** One line, with its pieces from left to right. */
export interface Line {
  start: number
  /** Past the line's trailing spaces and newline; at the cut, if it has an ellipsis. */
  end: number
  /** The offset that alignment gives. */
  x: number
  y: number
  /** Without trailing spaces. */
  width: number
  height: number
  /** From the line's `y`. */
  baseline: number
  readonly pieces: readonly Piece[]
}

/** A paragraph at one width. */
export interface TextLayout {
  /** The widest line, whatever the alignment. */
  readonly width: number
  readonly height: number
  readonly lines: readonly Line[]
  /** Whether some of the text is left out, by `maxLines` or for an ellipsis. */
  readonly isCut: boolean
  /** Whether a line ends where no break is allowed, since a word was too long for it. */
  readonly breaksWord: boolean
}

/** Text that can be laid out at any width. It owns its result, which holds until the next call. */
export interface Paragraph {
  /** Replaces the content. The caller may reuse the array and its spans for the next call. */
  set(spans: readonly Span[], style: ParagraphStyle): void
  /** Breaks lines at `width` (which may be `Infinity`), and aligns them within it when it is finite. */
  layout(width: number): TextLayout
}

/** One for each HUD: it holds the bounded caches of measurements. */
export interface TextEngine {
  paragraph(): Paragraph
  /** The one paragraph that all short texts share, set to this text. */
  label(text: string, style: ParagraphStyle): Paragraph
  /** Forgets every measurement, as when a web font arrives. Each paragraph needs `set` again. */
  reset(): void
}
