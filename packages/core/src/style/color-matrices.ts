// The colour functions of CSS filters, with the numbers that the Filter Effects specification gives.
import type { ColorMatrix } from '../contract/effects'

type Row = readonly [red: number, green: number, blue: number]
type Rows = readonly [Row, Row, Row]

const UNCHANGED: Rows = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
]
const LUMINANCE: Row = [0.2126, 0.7152, 0.0722]
const GREY: Rows = [LUMINANCE, LUMINANCE, LUMINANCE]
const SEPIA: Rows = [
  [0.393, 0.769, 0.189],
  [0.349, 0.686, 0.168],
  [0.272, 0.534, 0.131],
]
/** What a quarter turn of hue adds to a colour's grey. */
const QUARTER_TURN: Rows = [
  [-0.213, -0.715, 0.928],
  [0.143, 0.14, -0.283],
  [-0.787, 0.715, 0.072],
]

/** Adds up tables of rows, each with its weight, and adds `offset` to every channel. */
function sum(terms: readonly (readonly [Rows, number])[], offset = 0): ColorMatrix {
  const cell = (row: number, column: number): number =>
    terms.reduce((total, [rows, weight]) => total + rows[row]![column]! * weight, 0)
  return [0, 1, 2].flatMap((row) => [cell(row, 0), cell(row, 1), cell(row, 2), offset])
}

const towards = (rows: Rows, share: number): ColorMatrix =>
  sum([
    [UNCHANGED, 1 - share],
    [rows, share],
  ])

export const brightness = (amount: number): ColorMatrix => sum([[UNCHANGED, amount]])
export const contrast = (amount: number): ColorMatrix => sum([[UNCHANGED, amount]], (1 - amount) / 2)
export const invert = (share: number): ColorMatrix => sum([[UNCHANGED, 1 - 2 * share]], share)
export const grayscale = (share: number): ColorMatrix => towards(GREY, share)
export const saturate = (amount: number): ColorMatrix => towards(GREY, 1 - amount)
export const sepia = (share: number): ColorMatrix => towards(SEPIA, share)

export function hueRotate(degrees: number): ColorMatrix {
  const angle = (degrees * Math.PI) / 180
  return sum([
    [GREY, 1 - Math.cos(angle)],
    [UNCHANGED, Math.cos(angle)],
    [QUARTER_TURN, Math.sin(angle)],
  ])
}

/** Multiplies by a colour, as strongly as its alpha says. */
export function tint(red: number, green: number, blue: number, alpha: number): ColorMatrix {
  const rows: Rows = [
    [red, 0, 0],
    [0, green, 0],
    [0, 0, blue],
  ]
  return towards(rows, alpha)
}
