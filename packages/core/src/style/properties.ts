import type { Easer } from '../animation/transitions'
import type { Backdrop } from '../content/images/background'
import { type YogaProperty, yogaProperties } from '../layout/yoga-properties'
import type { GradientValue } from '../paint/gradient'
import { ORDER, PAINT, PLACE, TEXT } from '../node/flags'
import {
  type Parser,
  between,
  color,
  expected,
  length,
  number,
  numbers,
  oneOf,
  shadow,
  share,
  string,
} from './parse'

export const MAX_FONT_SIZE = 1000

/** How a style property is checked, and what a change to it spoils. */
export interface Property {
  parse: Parser
  /** Flags to raise. `TEXT` marks an inherited property. */
  spoils: number
  set?: YogaProperty['set']
}

/** The table of every style property. */
export function createProperties(): Map<string, Property> {
  const all = new Map<string, Property>()
  for (const [key, property] of Object.entries(yogaProperties())) all.set(key, { ...property, spoils: 0 })
  all.get('display')!.spoils = all.get('overflow')!.spoils = PLACE
  all.get('direction')!.spoils = TEXT

  function add(spoils: number, parsers: Record<string, Parser>): void {
    for (const keys in parsers)
      for (const key of keys.split(' ')) all.set(key, { parse: parsers[keys]!, spoils })
  }
  add(0, {
    pointerEvents: oneOf('auto', 'solid', 'through', 'none'),
    cursor: string,
    transition: (value) => (value as Partial<Easer>).check?.() ?? expected('made by ease()'),
  })
  add(ORDER, { zIndex: number })
  add(PLACE, {
    opacity: share,
    'translateX translateY': length,
    'scale scaleX scaleY rotate scrollX scrollY': number,
    transformOrigin: (value) => numbers(value, 2),
    visibility: oneOf('visible', 'hidden'),
  })
  // A clip has the node's corners.
  add(PLACE | PAINT, {
    'borderRadius borderTopLeftRadius borderTopRightRadius borderBottomRightRadius borderBottomLeftRadius':
      length,
    cornerShape: oneOf('round', 'bevel'),
  })
  add(PAINT, {
    'backgroundColor borderColor tint': color,
    backgroundGradient: (value, colors) =>
      value === 'none'
        ? undefined
        : ((value as GradientValue).parseFill?.(colors) ?? expected('made by gradient()')),
    backgroundImage: (value) =>
      value === 'none'
        ? undefined
        : (value as Partial<Backdrop>).holdFor
          ? value
          : expected('made by image()'),
    backgroundSlice: (value) => numbers(typeof value === 'number' ? Array(4).fill(value) : value, 4),
    boxShadow: (value, colors) => (value === 'none' ? [] : [value]).flat().map((one) => shadow(one, colors)),
    objectFit: oneOf('fill', 'contain', 'cover', 'none', 'scale-down'),
    'trimTop trimRight trimBottom trimLeft': share,
    'sweep sweepStart': number,
  })
  add(TEXT, {
    color,
    fontFamily: string,
    fontSize: between(0, MAX_FONT_SIZE),
    fontWeight: (value) => (value === 'bold' ? 700 : value === 'normal' ? 400 : between(1, 1000)(value)),
    fontStyle: oneOf('normal', 'italic'),
    fontVariantNumeric: oneOf('normal', 'tabular-nums'),
    letterSpacing: number,
    lineHeight: (value) => (value === 'normal' ? value : length(value)),
    textAlign: oneOf('start', 'end', 'left', 'right', 'center'),
    verticalAlign: oneOf('baseline', 'middle', 'top', 'bottom', 'sub', 'super'),
    whiteSpace: oneOf('normal', 'nowrap'),
    maxLines: (value) => (value === Infinity ? value : between(1, 1e9)(value)),
    textOverflow: oneOf('clip', 'ellipsis'),
    textTransform: oneOf('none', 'uppercase', 'lowercase'),
    textDecoration: oneOf('none', 'underline', 'line-through'),
    textShadow: (value, colors) => (value === 'none' ? null : shadow(value, colors)),
    textOutline(value, colors) {
      const outline = value as { color: unknown; width: unknown }
      return value === 'none'
        ? null
        : { color: color(outline.color, colors), width: between(0, 100)(outline.width) }
    },
  })
  return all
}
