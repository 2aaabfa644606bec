import type { InheritedValues } from '../node/inherited'
import { toPixels } from '../node/look'
import { gradientFill, outline, shadow } from './paint-values'
import {
  HUGE,
  type ValueType,
  between,
  color,
  expected,
  inPixels,
  length,
  oneOf,
  orWords,
  pixels,
  string,
} from './values'

const MAX_FONT_SIZE = 1000
/** No line is this few pixels high, so a smaller number must be meant as a multiple of the font size. */
const LEAST_LINE_PIXELS = 4

const lineHeight: ValueType<InheritedValues['lineHeight']> = {
  blend: 'amount',
  parse(value) {
    const isMultiple = typeof value === 'number' && value >= 0 && value < LEAST_LINE_PIXELS
    return isMultiple ? `${value * 100}%` : length.parse(value)
  },
}

const leastFontSize: ValueType<InheritedValues['minFontSize']> = {
  ...length,
  parse(value) {
    const size = length.parse(value)
    return toPixels(size, 1) >= 0 ? size : expected('from 0 up')
  },
}

/** A tag that `Intl` takes, in its usual spelling. The empty one stands for the player's own language. */
const languageTag: ValueType<string> = {
  parse(value, colors) {
    const tag = string.parse(value, colors).replaceAll('_', '-')
    try {
      return tag && Intl.getCanonicalLocales(tag)[0]!
    } catch {
      return expected('a language tag, such as "pt-BR"')
    }
  },
}

/** The kind of value of each inherited property. */
export const TEXT_PROPERTIES: { [Name in keyof InheritedValues]: ValueType<InheritedValues[Name]> } = {
  color,
  direction: oneOf('ltr', 'rtl'),
  lang: languageTag,
  fontFamily: string,
  fontSize: inPixels(between(0, MAX_FONT_SIZE)),
  fontWeight: orWords(between(1, 1000), { normal: 400, bold: 700 }),
  fontStyle: oneOf('normal', 'italic'),
  fontVariantNumeric: oneOf('normal', 'tabular-nums'),
  letterSpacing: pixels,
  lineHeight: orWords(lineHeight, { normal: 'normal' as const }),
  textAlign: oneOf('start', 'end', 'left', 'right', 'center'),
  verticalAlign: oneOf('baseline', 'middle', 'top', 'bottom', 'sub', 'super'),
  whiteSpace: oneOf('normal', 'nowrap'),
  maxLines: {
    parse: (value) => (value === Infinity ? value : between(1, HUGE).parse(value)),
    blend: 'amount',
  },
  textOverflow: oneOf('clip', 'ellipsis'),
  textFit: oneOf('none', 'shrink'),
  minFontSize: leastFontSize,
  textTransform: oneOf('none', 'uppercase', 'lowercase'),
  textDecoration: oneOf('none', 'underline', 'line-through'),
  textShadow: orWords(shadow, { none: null }),
  textGradient: orWords(gradientFill, { none: null }),
  textOutline: orWords(outline, { none: null }),
}
