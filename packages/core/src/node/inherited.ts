import type { SpanStyle, ParagraphStyle } from '../typeset/types'
import { type Measure, type ParsedGradient, type ParsedShadow, WHITE, toPixels } from './look'

/** The inherited properties in parsed form. */
export interface InheritedValues {
  color: number
  fontFamily: string
  fontSize: number
  fontWeight: number
  fontStyle: string
  fontVariantNumeric: string
  letterSpacing: number
  lineHeight: Measure | 'normal'
  textAlign: ParagraphStyle['textAlign']
  verticalAlign: SpanStyle['verticalAlign']
  whiteSpace: string
  maxLines: number
  textOverflow: string
  textFit: string
  minFontSize: Measure
  textTransform: string
  textDecoration: string
  textOutline: { color: number; width: number } | null
  textShadow: ParsedShadow | null
  textGradient: ParsedGradient | null
  direction: string
  lang: string
}

/** The part of a text style that decides where its glyphs go. */
export type Metrics = SpanStyle & ParagraphStyle

/** How the player's options change every font. */
export interface Sizing {
  readonly scale: number
  /** In layout pixels. */
  readonly least: number
  /** Whether a font may grow only to a whole multiple of its size, as pixel art must. */
  readonly inMultiples: boolean
}

/** The size that a font is drawn at. */
export function drawnSize(fontSize: number, { scale, least, inMultiples }: Sizing): number {
  if (!fontSize) return 0
  if (!inMultiples) return Math.max(fontSize * scale, least)
  return fontSize * Math.max(scale, Math.ceil(least / fontSize))
}

/** The text style in force at a node. Nodes that set none of it share their host's. */
export interface Inherited extends Readonly<InheritedValues> {
  /** Interned, so it is the same object until a change affects layout. */
  readonly metrics: Metrics
  readonly sizing: Sizing
}

export function fontOf(values: InheritedValues, size: number): Metrics['font'] {
  const { fontFamily: family, fontWeight: weight, lang } = values
  return { family, size, weight, lang, italic: values.fontStyle === 'italic' }
}

export function metricsOf(values: InheritedValues, font: Metrics['font']): Metrics {
  const { letterSpacing, lineHeight, verticalAlign, textAlign, maxLines } = values
  // The lengths that go with a font grow and shrink with it.
  const growth = values.fontSize ? font.size / values.fontSize : 1
  const span: SpanStyle = {
    font,
    letterSpacing: letterSpacing * growth,
    lineHeight: lineHeight === 'normal' ? undefined : toPixels(lineHeight, values.fontSize) * growth,
    tabular: values.fontVariantNumeric !== 'normal',
    verticalAlign,
  }
  // A paragraph's base style is the same object as that of its plain text.
  return Object.assign(span, {
    base: span,
    rtl: values.direction === 'rtl',
    textAlign,
    wrap: values.whiteSpace !== 'nowrap',
    maxLines,
    ellipsis: values.textOverflow === 'ellipsis',
  })
}

const DEFAULT_VALUES: InheritedValues = {
  color: WHITE,
  fontFamily: 'system-ui, sans-serif',
  fontSize: 16,
  fontWeight: 400,
  fontStyle: 'normal',
  fontVariantNumeric: 'normal',
  letterSpacing: 0,
  lineHeight: 'normal',
  textAlign: 'start',
  verticalAlign: 'baseline',
  whiteSpace: 'normal',
  maxLines: Infinity,
  textOverflow: 'clip',
  textFit: 'none',
  minFontSize: 8,
  textTransform: 'none',
  textDecoration: 'none',
  textOutline: null,
  textShadow: null,
  textGradient: null,
  direction: 'ltr',
  lang: '',
}

export const DEFAULT_TEXT: Inherited = {
  ...DEFAULT_VALUES,
  metrics: metricsOf(DEFAULT_VALUES, fontOf(DEFAULT_VALUES, DEFAULT_VALUES.fontSize)),
  sizing: { scale: 1, least: 0, inMultiples: false },
}
