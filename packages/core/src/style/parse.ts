import type { ColorParser } from './color'
import type { BoxShadow, Length } from '../contract/style'

/** Checks a style value and gives the form that is kept. It throws a string that says what was expected. */
export type Parser<T = unknown> = (value: unknown, colors: ColorParser) => T

export type ParsedShadow = Required<Omit<BoxShadow, 'color'>> & { color: number }

export function expected(what: string): never {
  throw what
}

export const number = (value: unknown): number =>
  Number.isFinite(value) ? (value as number) : expected('a finite number')

export const between =
  (least: number, most: number) =>
  (value: unknown): number =>
    number(value) >= least && number(value) <= most ? (value as number) : expected(`from ${least} to ${most}`)

export const share = (value: unknown): number => Math.max(0, Math.min(1, number(value)))

export const string = (value: unknown): string => (typeof value === 'string' ? value : expected('a string'))

export const length = (value: unknown): Length =>
  Number.isFinite(value) ||
  (typeof value === 'string' && /^-?[\d.]+(e-?\d+)?%$/.test(value) && parseFloat(value) < 1e9)
    ? (value as Length)
    : expected("a finite number of pixels or a percentage such as '50%'")

/** A length in pixels, given what 100% is. */
export const toPixels = (value: Length, whole: number): number =>
  typeof value === 'number' ? value : (parseFloat(value) * whole) / 100

export const oneOf =
  (...words: string[]) =>
  (value: unknown): string =>
    value && words.includes(value as string)
      ? (value as string)
      : expected(`one of ${words.filter(Boolean).join(', ')}`)

export const numbers = (value: unknown, count: number): number[] =>
  Array.isArray(value) && value.length === count ? value.map(number) : expected(`a list of ${count} numbers`)

export const color: Parser<number> = (value, colors) => colors(value) ?? expected('a colour')

export const shadow: Parser<ParsedShadow> = (value, colors) => {
  if (typeof value !== 'object') expected('an object such as { color, x, y, blur }')
  const { x = 0, y = 0, blur = 0, spread = 0, inset = false, ...rest } = value as BoxShadow
  numbers([x, y, spread], 3)
  return { x, y, blur: between(0, 1000)(blur), spread, inset, color: color(rest.color, colors) }
}
