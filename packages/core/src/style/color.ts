import { clamp } from '@solid-hud/nav/common'
import type { ColorReader } from '../contract/backend'
import { CURRENT_COLOR } from '../node/look'
import type { ColorParser } from '../node/runtime'
import { BoundedCache } from '../typeset/bounded-cache'

type Channels = [red: number, green: number, blue: number, alpha: number]

const BYTE = 0xff
const ALPHA_SHIFT = 24
/** The bits of a packed colour that are not its alpha. */
const RGB = 0xffffff
/** How many characters of colour strings are remembered. */
const CACHE_SIZE = 10_000
/** Hexadecimal digits with no `#`, as Pixi also takes them. */
const BARE_HEX = /^(?:0x)?([\da-f]{3,8})$/i

const toByte = (share: number): number => Math.round(clamp(share, 0, 1) * BYTE)

const packBytes = (red: number, green: number, blue: number, alpha: number): number =>
  (red | (green << 8) | (blue << 16) | (alpha << ALPHA_SHIFT)) >>> 0

/** Channels from 0 to 1 as one word. */
export function packColor(red: number, green: number, blue: number, alpha = 1): number {
  return packBytes(toByte(red), toByte(green), toByte(blue), toByte(alpha))
}

/** The channels of a packed colour, from 0 to 1. */
export function unpackColor(packed: number): Channels {
  const channel = (shift: number): number => ((packed >>> shift) & BYTE) / BYTE
  return [channel(0), channel(8), channel(16), channel(ALPHA_SHIFT)]
}

/** A packed colour's alpha, from 0 to 255. */
export const alphaOf = (packed: number): number => packed >>> ALPHA_SHIFT

/** A packed colour with its alpha multiplied by `share`. */
export const fade = (packed: number, share: number): number =>
  ((packed & RGB) | ((alphaOf(packed) * share) << ALPHA_SHIFT)) >>> 0

/** White with a packed colour's alpha, which leaves a picture its own colours. */
export const whiten = (packed: number): number => (packed | RGB) >>> 0

/** A parser that remembers the strings that it has read. */
export function createColorParser(read: ColorReader): ColorParser {
  const known = new BoundedCache<number>(CACHE_SIZE)

  function askPlatform(value: string | object): number | undefined {
    try {
      return parse(read(value))
    } catch {
      return undefined
    }
  }

  function parseString(value: string): number | undefined {
    if (value === 'currentColor') return CURRENT_COLOR
    const found = known.get(value)
    if (found !== undefined) return found
    const packed = askPlatform(value.trim().replace(BARE_HEX, '#$1'))
    return packed === undefined ? undefined : known.set(value, packed)
  }

  function parseNumber(value: number): number | undefined {
    if (!Number.isInteger(value) || value < 0 || value > RGB) return undefined
    return packBytes(value >> 16, (value >> 8) & BYTE, value & BYTE, BYTE)
  }

  function parseFaded(color: unknown, share: number): number | undefined {
    const packed = parse(color)
    if (packed === undefined || packed === CURRENT_COLOR) return undefined
    const [red, green, blue, alpha] = unpackColor(packed)
    return parse([red, green, blue, alpha * share])
  }

  function parse(value: unknown): number | undefined {
    if (typeof value === 'string') return parseString(value)
    if (typeof value === 'number') return parseNumber(value)
    if (typeof value !== 'object' || !value) return undefined
    if ('toArray' in value) return parse((value as { toArray(): number[] }).toArray())
    if ('color' in value && 'alpha' in value) return parseFaded(value.color, value.alpha as number)
    if (!('length' in value)) return askPlatform(value)
    const channels = [...(value as number[])] as Channels
    return channels.length >= 3 && channels.every(Number.isFinite) ? packColor(...channels) : undefined
  }

  return parse
}

/** Blends two packed colours with alpha multiplied in, so that a fade from transparent passes through no grey. */
export function mixPacked(from: number, to: number, share: number): Channels {
  const a = unpackColor(from)
  const b = unpackColor(to)
  const alpha = a[3] + (b[3] - a[3]) * share
  const mix = (i: 0 | 1 | 2): number =>
    alpha > 0 ? (a[i] * a[3] * (1 - share) + b[i] * b[3] * share) / alpha : 0
  return [mix(0), mix(1), mix(2), alpha]
}
