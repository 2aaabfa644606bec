import { type Color, colorChannels } from '@solid-hud/core'
import { clamp } from '@solid-hud/nav/common'

/** Hue in degrees; saturation, value and alpha from 0 to 100. */
export type Hsva = Record<'h' | 's' | 'v' | 'a', number>

/** `#rrggbb`, with `aa` after it unless it is opaque. */
export function toHex({ h, s, v, a }: Hsva): string {
  const channel = (phase: number): number => {
    const sector = (phase + h / 60) % 6
    return (v / 100) * (1 - (s / 100) * clamp(Math.min(sector, 4 - sector), 0, 1))
  }
  const bytes = [channel(5), channel(3), channel(1), a / 100].map((share) =>
    Math.round(share * 255)
      .toString(16)
      .padStart(2, '0'),
  )
  return `#${bytes.slice(0, bytes[3] === 'ff' ? 3 : 4).join('')}`
}

/** It throws if the value is no colour. */
export function toHsva(color: Color): Hsva {
  const [r, g, b, a] = colorChannels(color)
  const most = Math.max(r, g, b)
  const spread = most - Math.min(r, g, b)
  const sector = !spread
    ? 0
    : most === r
      ? (g - b) / spread + 6
      : most === g
        ? (b - r) / spread + 2
        : (r - g) / spread + 4
  return { h: (sector % 6) * 60, s: most && (spread / most) * 100, v: most * 100, a: a * 100 }
}
