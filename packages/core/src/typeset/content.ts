import type { Line, ParagraphStyle, Piece, Span, SpanStyle } from './types'

/** A paragraph's own copy of a span. */
export interface Run {
  /** The offset in the joined text at which the span ends. */
  end: number
  style: SpanStyle
  box: Span['box']
}

/** What a paragraph lays out. */
export interface Content {
  readonly text: string
  readonly runs: readonly Run[]
  readonly style: ParagraphStyle
}

/** A line as the engine writes it. */
export interface OwnLine extends Line {
  pieces: Piece[]
  /** Spaces and other characters that draw nothing, kept only for a paragraph with a caret. */
  blanks: Piece[] | undefined
}
