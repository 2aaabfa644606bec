import type { ThemeTokens } from './types'

/**
 * One of a widget's own lengths, such as the side of a checkbox, under a theme's `size.unit`. It stays a whole number
 * of pixels, and no line vanishes.
 */
export function scaled({ size: { unit } }: ThemeTokens, length: number): number {
  return unit === undefined ? length : Math.max(1, Math.round(length * unit))
}

/** A box's top and bottom edges, and the gap above its text. */
const LEAST_EDGES = 3

/** As `scaled`, for the height of something that holds a line of the smallest text. */
export function fittingText(theme: ThemeTokens, height: number): number {
  return theme.size.unit === undefined
    ? height
    : Math.max(scaled(theme, height), theme.font.small + LEAST_EDGES)
}
