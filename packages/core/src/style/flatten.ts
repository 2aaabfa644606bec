import type { Style, StyleProp } from './types'

export type RawStyle = Record<string, unknown>

/** The variants, in the order of their bits in a node's state. */
export const VARIANTS = ['hovered', 'focused', 'pressed', 'disabled'] as const

export const isVariant = (key: string): boolean =>
  key === 'hovered' || key === 'focused' || key === 'pressed' || key === 'disabled'

function mergeInto(target: RawStyle, style: StyleProp): RawStyle {
  if (Array.isArray(style)) for (const part of style as StyleProp[]) mergeInto(target, part)
  else if (style) {
    for (const key in style) {
      const value = (style as RawStyle)[key]
      if (value == null) continue
      target[key] = isVariant(key) ? mergeInto((target[key] ?? {}) as RawStyle, value as Style) : value
    }
  }
  return target
}

/** Merges a style prop into one new object, variants included. */
export function flattenStyle(style: StyleProp): Style {
  return mergeInto({}, style)
}
