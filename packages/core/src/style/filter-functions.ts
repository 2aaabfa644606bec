// The functions that the text of a filter can call. Each turns its words into numbers, and those into a pass.
import type { ColorMatrix, FilterPass } from '../contract/effects'
import { CURRENT_COLOR } from '../node/look'
import type { ColorParser } from '../node/runtime'
import { unpackColor } from './color'
import * as matrices from './color-matrices'
import { expected } from './values'

export interface FilterFunction {
  /** It throws a `Refusal`. */
  read(words: readonly string[], colors: ColorParser, name: string): number[]
  /** The words that `read` would turn into these numbers. */
  write(values: readonly number[]): string
  /** The numbers with which it changes nothing. */
  readonly neutral: readonly number[]
  pass(values: readonly number[]): FilterPass
}

/** The largest standard deviation of a blur, in layout pixels. */
const MAX_BLUR = 200
/** The farthest that a shadow can fall. */
const MAX_SHIFT = 1000

const NUMBER_WITH_UNIT = /^([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)([a-z%]*)$/i

/** What one of each unit is worth. A number with no unit has the empty one. */
type Units = Readonly<Record<string, number>>

const AMOUNTS: Units = { '': 1, '%': 0.01 }
const LENGTHS: Units = { '': 1, px: 1 }
const ANGLES: Units = { '': 1, deg: 1, turn: 360, rad: 180 / Math.PI, grad: 0.9 }

/** A word's value, or `NaN` if it is no number in one of those units. */
function valueOf(word: string, units: Units): number {
  const match = NUMBER_WITH_UNIT.exec(word)
  return match ? Number(match[1]) * (units[match[2]!.toLowerCase()] ?? NaN) : NaN
}

const refuse = (name: string, takes: string): never => expected(`a filter whose ${name}() takes ${takes}`)

/** A function of one amount. Past `most`, it has no further effect. */
function ofAmount(neutral: number, most: number, pass: (amount: number) => FilterPass): FilterFunction {
  return {
    read([word = '1', ...rest], _, name) {
      const amount = valueOf(word, AMOUNTS)
      const isValid = amount >= 0 && Number.isFinite(amount) && !rest.length
      return isValid ? [Math.min(amount, most)] : refuse(name, 'one number or percentage, from 0 up')
    },
    write: ([amount]) => String(Math.max(0, amount!)),
    neutral: [neutral],
    pass: ([amount]) => pass(amount!),
  }
}

const recolor = (matrix: ColorMatrix): FilterPass => ({ kind: 'color', matrix })

const colorAmount = (
  neutral: number,
  most: number,
  matrix: (amount: number) => ColorMatrix,
): FilterFunction => ofAmount(neutral, most, (amount) => recolor(matrix(amount)))

function readColor(text: string, colors: ColorParser, name: string): number[] {
  const packed = colors(text)
  const isPlain = packed !== undefined && packed !== CURRENT_COLOR
  return isPlain ? unpackColor(packed) : refuse(name, `a colour, and "${text}" is not one that it can use`)
}

const BYTE = 255
const toByte = (channel: number): number => Math.round(Math.min(1, Math.max(0, channel)) * BYTE)
const writeColor = (channels: readonly number[]): string =>
  `#${channels.map((channel) => toByte(channel).toString(16).padStart(2, '0')).join('')}`

const heldBlur = (blur: number): number => Math.min(MAX_BLUR, Math.max(0, blur))

const blur: FilterFunction = {
  read([word = '0', ...rest], _, name) {
    const size = valueOf(word, LENGTHS)
    return size === heldBlur(size) && !rest.length
      ? [size]
      : refuse(name, `one length, from 0 to ${MAX_BLUR}px`)
  },
  write: ([size]) => `${heldBlur(size!)}px`,
  neutral: [0],
  pass: ([size]) => ({ kind: 'blur', blur: size! }),
}

const dropShadow: FilterFunction = {
  read(words, colors, name) {
    const isLength = (word: string): boolean => NUMBER_WITH_UNIT.test(word)
    const [x = NaN, y = NaN, size = 0, ...rest] = words.filter(isLength).map((word) => valueOf(word, LENGTHS))
    if (!(Math.max(Math.abs(x), Math.abs(y)) <= MAX_SHIFT) || size !== heldBlur(size) || rest.length)
      refuse(name, `x and y within ${MAX_SHIFT}px, a blur from 0 to ${MAX_BLUR}px, and a colour`)
    const color = words.filter((word) => !isLength(word)).join(' ') || 'black'
    return [x, y, size, ...readColor(color, colors, name)]
  },
  write: ([x, y, size, ...color]) => `${x}px ${y}px ${heldBlur(size!)}px ${writeColor(color)}`,
  neutral: [0, 0, 0, 0, 0, 0, 0],
  pass: ([x, y, size, ...color]) => ({ kind: 'shadow', x: x!, y: y!, blur: size!, color }),
}

const hueRotate: FilterFunction = {
  read([word = '0', ...rest], _, name) {
    const degrees = valueOf(word, ANGLES)
    return Number.isFinite(degrees) && !rest.length ? [degrees] : refuse(name, 'one angle, such as 90deg')
  },
  write: ([degrees]) => `${degrees}deg`,
  neutral: [0],
  pass: ([degrees]) => recolor(matrices.hueRotate(degrees!)),
}

const tint: FilterFunction = {
  read: (words, colors, name) => readColor(words.join(' '), colors, name),
  write: writeColor,
  neutral: [1, 1, 1, 1],
  pass: ([red, green, blue, alpha]) => recolor(matrices.tint(red!, green!, blue!, alpha!)),
}

export const FILTER_FUNCTIONS: ReadonlyMap<string, FilterFunction> = new Map([
  ['blur', blur],
  ['brightness', colorAmount(1, Infinity, matrices.brightness)],
  ['contrast', colorAmount(1, Infinity, matrices.contrast)],
  ['drop-shadow', dropShadow],
  ['grayscale', colorAmount(0, 1, matrices.grayscale)],
  ['hue-rotate', hueRotate],
  ['invert', colorAmount(0, 1, matrices.invert)],
  ['opacity', ofAmount(1, 1, (amount) => ({ kind: 'opacity', amount }))],
  ['saturate', colorAmount(1, Infinity, matrices.saturate)],
  ['sepia', colorAmount(0, 1, matrices.sepia)],
  ['tint', tint],
])
