import { type Color, colorChannels } from '@solid-hud/core'

/** A colour with its opacity multiplied by `alpha`. */
export function withAlpha(color: Color, alpha: number): Color {
  const [red, green, blue, own] = colorChannels(color)
  return [red, green, blue, own * alpha]
}
