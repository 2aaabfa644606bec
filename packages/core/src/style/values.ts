// The kinds of value that style properties take, each with its check.
import { clamp } from '@solid-hud/nav/common'
import type { Four, Measure } from '../node/look'
import type { ColorParser } from '../node/runtime'

/** The ways in which two values can be blended. `numbers` is a list of them, `widths` one that stays from 0 up, and `shadows` a list of shadows. */
export type BlendKind =
  | 'amount'
  | 'numbers'
  | 'widths'
  | 'color'
  | 'shadow'
  | 'shadows'
  | 'outline'
  | 'gradient'
  | 'mask'
  | 'filter'

/** A kind of style value. */
export interface ValueType<Parsed = unknown> {
  /** Checks a value and gives the form that is kept. It throws a `Refusal`. */
  parse(value: unknown, colors: ColorParser): Parsed
  /** How an animation passes between two values. Without it, the value jumps. */
  readonly blend?: BlendKind | undefined
  /** Whether `'8px'` means the same as 8. */
  readonly takesPixels?: boolean | undefined
}

/** A value was refused. The message says what it must be. */
export class Refusal extends Error {}

export function expected(what: string): never {
  throw new Refusal(what)
}

/** Larger numbers overflow Yoga's 32-bit floats. */
export const HUGE = 1e9

const NUMBER_WITH_UNIT = /^(-?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)(px|%)$/

/** The number in a string such as `'8px'`, if it has that unit. CSS lets 0 go without one. */
function amountOf(value: unknown, unit: 'px' | '%'): number | undefined {
  if (typeof value !== 'string') return undefined
  if (value === '0' && unit === 'px') return 0
  const match = NUMBER_WITH_UNIT.exec(value)
  return match?.[2] === unit && Math.abs(Number(match[1])) < HUGE ? Number(match[1]) : undefined
}

/** The number for a string such as `'8px'`, and any other value as it is. */
export const withoutPx = (value: unknown): unknown => amountOf(value, 'px') ?? value

export const toNumber = (value: unknown): number =>
  Number.isFinite(value) ? (value as number) : expected('a finite number')

export const toNumbers = (value: unknown, count: number): number[] =>
  Array.isArray(value) && value.length === count
    ? value.map(toNumber)
    : expected(`a list of ${count} numbers`)

function toMeasure(value: unknown): Measure {
  const pixels = withoutPx(value)
  if (Number.isFinite(pixels)) return pixels as number
  if (amountOf(value, '%') !== undefined) return value as Measure
  return expected("a finite number of pixels or a percentage, such as 8, '8px' or '50%'")
}

export const number = { parse: toNumber, blend: 'amount' } as const

/** A number that is held from 0 to 1. */
export const share = {
  parse: (value: unknown): number => clamp(toNumber(value), 0, 1),
  blend: 'amount',
} as const

export function between(least: number, most: number) {
  function parse(value: unknown): number {
    const amount = toNumber(value)
    return amount >= least && amount <= most ? amount : expected(`from ${least} to ${most}`)
  }
  return { parse, blend: 'amount' } as const
}

/** A number of that type, which may also be written as `'8px'`. */
export function inPixels(type: { parse(value: unknown): number }) {
  const parse = (value: unknown): number => type.parse(withoutPx(value))
  return { parse, blend: 'amount', takesPixels: true } as const
}

export const pixels = inPixels(number)

export const length = { parse: toMeasure, blend: 'amount', takesPixels: true } as const

/** A value of that type, or one of some words, each of which stands for a parsed value. */
export function orWords<Parsed, Meaning>(
  type: ValueType<Parsed>,
  meanings: Record<string, Meaning>,
): ValueType<Parsed | Meaning> {
  const words = new Map<unknown, Meaning>(Object.entries(meanings))
  return {
    ...type,
    parse: (value, colors) => (words.has(value) ? words.get(value)! : type.parse(value, colors)),
  }
}

export const autoLength = orWords(length, { auto: 'auto' })

/** One value, or up to `most` with spaces between, which come out as a list. */
function listOf<Parsed>(type: ValueType<Parsed>, most: number): ValueType<Parsed | Parsed[]> {
  return {
    ...type,
    parse(value, colors) {
      const words = typeof value === 'string' ? value.trim().split(/\s+/) : [value]
      if (words.length > most) expected(`at most ${most} values`)
      return words.length === 1 ? type.parse(words[0], colors) : words.map((word) => type.parse(word, colors))
    },
  }
}

/** One value for both sides of an axis, or two. */
export const oneOrTwo = <Parsed>(type: ValueType<Parsed>): ValueType<Parsed | Parsed[]> => listOf(type, 2)

/** One value for all sides or corners, or two to four, which are filled up to four as in CSS. */
export function oneToFour<Parsed>(type: ValueType<Parsed>): ValueType<Parsed | Four<Parsed>> {
  const list = listOf(type, 4)
  return {
    ...type,
    parse(value, colors) {
      const parsed = list.parse(value, colors)
      if (!Array.isArray(parsed)) return parsed
      const [top, right, bottom = top, left = right] = parsed as [Parsed, Parsed, Parsed?, Parsed?]
      return [top, right, bottom, left]
    },
  }
}

export const string: ValueType<string> = {
  parse: (value) => (typeof value === 'string' ? value : expected('a string')),
}

export function oneOf<Word extends string>(...words: Word[]): ValueType<Word> {
  return {
    parse: (value) =>
      words.includes(value as Word) ? (value as Word) : expected(`one of ${words.join(', ')}`),
  }
}

export const color: ValueType<number> = {
  parse: (value, colors) => colors(value) ?? expected('a colour'),
  blend: 'color',
}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null
