import { clamp } from '../common/clamp'
import { DOWN, LEFT, RIGHT, UP, X, Y, axisOf, endOf, signOf, startOf } from '../common/directions'
import type { Direction, Rect } from './types'

/** A rectangle's edges, indexed by the direction that each one faces. */
export type Box = readonly [left: number, top: number, right: number, bottom: number]

/** The name of each direction, by its number. */
export const DIRECTIONS: readonly Direction[] = ['left', 'up', 'right', 'down']

/** No item. */
export const NONE = -1

/** How much the distance between two centres counts, beside the gap between the boxes. */
const TIE_BREAK = 1 / 16

/** Copies a rectangle; a NaN counts as 0. */
export function toBox({ x, y, width, height }: Rect): Box {
  return [x || 0, y || 0, x + width || 0, y + height || 0]
}

/** The middle of a box on an axis. */
export function centre(box: Box, axis: number): number {
  return (box[startOf(axis)]! + box[endOf(axis)]!) / 2
}

/** The length that two boxes share on an axis; negative for a gap. */
export function overlap(a: Box, b: Box, axis: number): number {
  return Math.min(a[endOf(axis)]!, b[endOf(axis)]!) - Math.max(a[startOf(axis)]!, b[startOf(axis)]!)
}

/** How far the centre of `to` lies beyond that of `from` in a direction. */
export function advance(from: Box, to: Box, direction: number): number {
  const axis = axisOf(direction)
  return (centre(to, axis) - centre(from, axis)) * signOf(direction)
}

/** The gap between two boxes, plus a little of the distance between their centres to settle ties. */
export function separation(a: Box, b: Box): number {
  const gapX = Math.min(0, overlap(a, b, X))
  const gapY = Math.min(0, overlap(a, b, Y))
  const betweenCentres = Math.abs(advance(a, b, RIGHT)) + Math.abs(advance(a, b, DOWN))
  return Math.sqrt(gapX * gapX + gapY * gapY) + betweenCentres * TIE_BREAK
}

/** The part of a box inside a viewport; a box outside it is flattened on to the nearest edge. */
export function clipTo(box: Box, view: Box): Box {
  const x = (edge: number): number => clamp(edge, view[LEFT], view[RIGHT])
  const y = (edge: number): number => clamp(edge, view[UP], view[DOWN])
  return [x(box[LEFT]), y(box[UP]), x(box[RIGHT]), y(box[DOWN])]
}

/** The candidate of least finite cost; the first of equals. */
export function cheapest<T>(candidates: Iterable<T>, cost: (candidate: T) => number): T | undefined {
  let best: T | undefined
  let least = Infinity
  for (const candidate of candidates) {
    const value = cost(candidate)
    if (value < least) {
      least = value
      best = candidate
    }
  }
  return best
}
