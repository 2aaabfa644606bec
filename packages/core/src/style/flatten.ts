import type { ComputedStyle, Style, StyleProp } from '../contract/style'
import type { RawStyle } from '../node/groups/styling'
import { hasGetter, isProxy } from '../reactive/index'
import { LONGHANDS, PROPERTIES } from './properties'
import { isObject, withoutPx } from './values'

/** The variants, in the order in which they apply. */
export const VARIANTS = ['hovered', 'focused', 'pressed', 'disabled'] as const

export const isVariant = (key: string): boolean =>
  key === 'hovered' || key === 'focused' || key === 'pressed' || key === 'disabled'

export const isData = (value: object): boolean => Array.isArray(value) || value.constructor === Object

/** Whether a value is part of a Solid store, or wraps one. */
const holdsStore = (value: unknown): boolean =>
  isObject(value) && (isProxy(value) || (isData(value) && Object.values(value).some(holdsStore)))

/** A store changes in place. Copying its part tracks every field, and makes a change a new object. */
function copyOf(value: unknown): unknown {
  if (!holdsStore(value)) return value
  if (Array.isArray(value)) return value.map(copyOf)
  return Object.fromEntries(Object.entries(value as object).map(([key, part]) => [key, copyOf(part)]))
}

/** A value as it is read back: `'8px'` is 8, so that whoever reads a length can do sums with it. */
export function plainValue(key: string, value: unknown): unknown {
  return typeof value === 'string' && PROPERTIES.get(key)?.type.takesPixels ? withoutPx(value) : value
}

function mergeStyle(target: RawStyle, style: RawStyle): void {
  for (const key in style) {
    const value = style[key]
    if (value == null) continue
    const longhands = LONGHANDS.get(key)
    if (longhands) for (const longhand of longhands) if (!(longhand in style)) delete target[longhand]
    if (isVariant(key)) target[key] = mergeInto((target[key] ?? {}) as RawStyle, value as Style)
    else target[key] = typeof value === 'object' ? copyOf(value) : plainValue(key, value)
  }
}

function mergeInto(target: RawStyle, style: StyleProp): RawStyle {
  if (Array.isArray(style)) for (const part of style) mergeInto(target, part as StyleProp)
  else if (isObject(style)) mergeStyle(target, style)
  return target
}

/** Merges a style prop into one new object, variants included. A length such as `'8px'` becomes a number. */
export function flattenStyle(style: StyleProp): Style & ComputedStyle {
  return mergeInto({}, style)
}

/** Whether a style is one object of plain values, which reads no signal and needs no merging. */
export function isSimpleStyle(style: unknown): style is RawStyle {
  if (!isObject(style) || isProxy(style) || Array.isArray(style)) return false
  for (const key in style) {
    if (hasGetter(style, key) || isVariant(key)) return false
    if (style[key] == null || holdsStore(style[key])) return false
  }
  return true
}
