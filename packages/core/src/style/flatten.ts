import { $PROXY } from '../reactive/index'
import type { Style, StyleProp } from '../contract/style'

export type RawStyle = Record<string, unknown>

/** The variants, in the order of their bits in a node's state. */
export const VARIANTS = ['hovered', 'focused', 'pressed', 'disabled'] as const

export const isVariant = (key: string): boolean =>
  key === 'hovered' || key === 'focused' || key === 'pressed' || key === 'disabled'

/** Whether a value is part of a Solid store, or wraps one. */
export const holdsStore = (value: unknown): boolean =>
  typeof value === 'object' &&
  !!value &&
  ($PROXY in value || (isData(value) && Object.values(value).some(holdsStore)))

const isData = (value: object): boolean => Array.isArray(value) || value.constructor === Object

/** A store changes in place. Copying its part tracks every field, and makes a change a new object. */
function copyOf(value: unknown): unknown {
  if (!holdsStore(value)) return value
  if (Array.isArray(value)) return value.map(copyOf)
  return Object.fromEntries(Object.entries(value as object).map(([key, part]) => [key, copyOf(part)]))
}

/** What each shorthand replaces when it comes in a later style of a list. */
const SHORTHANDS: Record<string, RegExp | undefined> = {
  padding: /^padding/,
  margin: /^margin/,
  borderWidth: /^border.+Width/,
  borderRadius: /^border.+Radius/,
}

function mergeInto(target: RawStyle, style: StyleProp): RawStyle {
  if (Array.isArray(style))
    for (let index = 0; index < style.length; index++) mergeInto(target, style[index] as StyleProp)
  else if (style) {
    for (const key in style) {
      const value = (style as RawStyle)[key]
      if (value == null) continue
      const covered = SHORTHANDS[key]
      if (covered instanceof RegExp)
        for (const other in target) if (!(other in style) && covered.test(other)) delete target[other]
      target[key] = isVariant(key)
        ? mergeInto((target[key] ?? {}) as RawStyle, value as Style)
        : typeof value === 'object'
          ? copyOf(value)
          : value
    }
  }
  return target
}

/** Merges a style prop into one new object, variants included. */
export function flattenStyle(style: StyleProp): Style {
  return mergeInto({}, style)
}
