import type { Color } from '@solid-hud/core'

/** A colour with its opacity multiplied by `alpha`. */
export const withAlpha = (color: Color, alpha: number): Color => ({ color, alpha })
