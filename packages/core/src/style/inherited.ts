import type { BoundedCache } from '../typeset/bounded-cache'
import type { Font, ParagraphStyle, SpanStyle } from '../typeset/types'
import { CURRENT_COLOR, WHITE } from './color'
import { type ParsedShadow, toPixels } from './parse'
import type { Length } from '../contract/style'

/** The inherited properties in parsed form. */
export interface InheritedValues {
  color: number
  fontFamily: string
  fontSize: number
  fontWeight: number
  fontStyle: string
  fontVariantNumeric: string
  letterSpacing: number
  lineHeight: Length | 'normal'
  textAlign: ParagraphStyle['textAlign']
  verticalAlign: SpanStyle['verticalAlign']
  whiteSpace: string
  maxLines: number
  textOverflow: string
  textTransform: string
  textDecoration: string
  textOutline: { color: number; width: number } | null
  textShadow: ParsedShadow | null
  direction: string
}

/** The text style in force at a node. Nodes that set none of it share their parent's. */
export interface Inherited extends InheritedValues {
  /** Interned, so it is the same object until a change affects layout. */
  readonly metrics: SpanStyle & ParagraphStyle
}

export const DEFAULT_TEXT: InheritedValues = {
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
  textTransform: 'none',
  textDecoration: 'none',
  textOutline: null,
  textShadow: null,
  direction: 'ltr',
}

/** Lays a node's own text properties over its parent's. `interned` holds fonts and metrics by their values. */
export function inherit(
  parent: InheritedValues,
  own: Partial<InheritedValues>,
  interned: BoundedCache<object>,
): Inherited {
  const style = { ...parent, ...own } as InheritedValues & { metrics: Inherited['metrics'] }
  if (style.color === CURRENT_COLOR) style.color = parent.color
  const {
    fontFamily: family,
    fontSize: size,
    fontWeight: weight,
    letterSpacing,
    lineHeight,
    maxLines,
  } = style
  const { fontStyle, fontVariantNumeric, textAlign, verticalAlign, whiteSpace, textOverflow, direction } =
    style
  const fontKey = `${size} ${weight} ${fontStyle} ${family}`
  const key = `${letterSpacing} ${lineHeight} ${maxLines} ${fontVariantNumeric} ${textAlign} ${verticalAlign} ${whiteSpace} ${textOverflow} ${direction} ${style.textTransform} ${fontKey}`
  const metrics = (interned.get(key) ??
    interned.set(key, {
      font: (interned.get(fontKey) ??
        interned.set(fontKey, { family, size, weight, italic: fontStyle === 'italic' })) as Font,
      letterSpacing,
      lineHeight: lineHeight === 'normal' ? undefined : toPixels(lineHeight, size),
      tabular: fontVariantNumeric !== 'normal',
      verticalAlign,
      rtl: direction === 'rtl',
      textAlign,
      wrap: whiteSpace !== 'nowrap',
      maxLines,
      ellipsis: textOverflow === 'ellipsis',
    })) as Inherited['metrics'] & { base: SpanStyle }
  // It is its own base. A getter for that would make all its fields slow to read.
  style.metrics = metrics.base = metrics
  return style
}
