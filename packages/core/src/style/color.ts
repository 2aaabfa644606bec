import { BoundedCache } from '../typeset/bounded-cache'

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

/** The channels, from 0 to 1, of a CSS colour or of an object such as `{ r, g, b }`. It throws for anything else. */
export type ColorReader = (color: string | object) => readonly number[]

/** Packs any spelling of a colour, or gives `undefined`. */
export type ColorParser = (value: unknown) => number | undefined

/** A parser that remembers the strings that it has read. */
export function createColorParser(read: ColorReader): ColorParser {
  const known = new BoundedCache<number>(10_000)

  function readPacked(value: string | object): number | undefined {
    try {
      return parse(read(value))
    } catch {
      return undefined
    }
  }

  function parse(value: unknown): number | undefined {
    if (typeof value === 'string') {
      if (value === 'currentColor') return CURRENT_COLOR
      const found = known.get(value)
      if (found !== undefined) return found
      const packed = readPacked(value.trim().replace(/^(?:0x)?([\da-f]{3,8})$/i, '#$1'))
      return packed === undefined ? packed : known.set(value, packed)
    }
    if (typeof value === 'number') {
      if (value !== (value & 0xffffff)) return undefined
      return (0xff000000 | (value >> 16) | (value & 0xff00) | ((value & 255) << 16)) >>> 0
    }
    if (typeof value !== 'object' || !value) return undefined
    if ('toArray' in value) return parse((value as { toArray(): number[] }).toArray())
    if ('color' in value && 'alpha' in value) {
      const packed = parse(value.color) ?? CURRENT_COLOR
      const [red, green, blue, alpha] = unpackColor(packed)
      return packed < 0 ? undefined : parse([red, green, blue, alpha * (value.alpha as number)])
    }
    if (!('length' in value)) return readPacked(value)
    const channels = [...(value as number[])] as [number, number, number]
    return channels.length >= 3 && channels.every(Number.isFinite) ? packColor(...channels) : undefined
  }

  return parse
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
