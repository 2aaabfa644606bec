import { colord, extend, getFormat } from 'colord'
import names from 'colord/plugins/names'
import type { Color } from './types'

/** Stands for the inherited text colour. Every other packed colour is unsigned. */
export const CURRENT_COLOR = -1
export const WHITE = 0xffffffff

const byte = (share: number): number => Math.round(Math.max(0, Math.min(1, share)) * 255)

/** Channels from 0 to 1 as one word, with red in the low byte and alpha not multiplied in. */
export function packColor(red: number, green: number, blue: number, alpha = 1): number {
  return (byte(red) | (byte(green) << 8) | (byte(blue) << 16) | (byte(alpha) << 24)) >>> 0
}

/** The channels of a packed colour, from 0 to 1. */
export function unpackColor(packed: number): [number, number, number, number] {
  const channel = (shift: number): number => ((packed >>> shift) & 255) / 255
  return [channel(0), channel(8), channel(16), channel(24)]
}

/** Packs any spelling of a colour, or gives `undefined`. */
export function parseColor(value: unknown): number | undefined {
  if (typeof value === 'number') {
    if (!Number.isInteger(value) || value < 0 || value > 0xffffff) return undefined
    return (0xff000000 | (value >> 16) | (value & 0xff00) | ((value & 255) << 16)) >>> 0
  }
  if (typeof value === 'string') {
    if (value === 'currentColor') return CURRENT_COLOR
    value = value.trim().replace(/^(?:0x)?([\da-f]{3,8})$/i, '#$1')
    if (!getFormat(value as string)) extend([names])
  } else if (typeof value !== 'object' || !value) return undefined
  else if ('toArray' in value || 'length' in value) {
    const channels =
      'toArray' in value ? (value as { toArray(): number[] }).toArray() : [...(value as number[])]
    const valid = channels.length >= 3 && channels.every(Number.isFinite)
    return valid ? packColor(...(channels as [number, number, number])) : undefined
  }
  const parsed = colord(value as string)
  const { r, g, b, a } = parsed.rgba
  return parsed.isValid() ? packColor(r / 255, g / 255, b / 255, a) : undefined
}

/** Blends two packed colours with alpha multiplied in, so that a fade from transparent passes through no grey. */
export function mixPacked(from: number, to: number, share: number): [number, number, number, number] {
  const a = unpackColor(from)
  const b = unpackColor(to)
  const alpha = a[3] + (b[3] - a[3]) * share
  const mix = (i: 0 | 1 | 2): number =>
    alpha > 0 ? (a[i] * a[3] * (1 - share) + b[i] * b[3] * share) / alpha : 0
  return [mix(0), mix(1), mix(2), alpha]
}

/** A colour's red, green, blue and alpha, from 0 to 1. It throws if the value is no colour. */
export function colorChannels(color: Color): [red: number, green: number, blue: number, alpha: number] {
  const packed = parseColor(color)
  if (packed === undefined || packed < 0)
    throw new Error(`solid-hud: ${JSON.stringify(color)} is not a colour.`)
  return unpackColor(packed)
}
