import type { Direction, Rect } from './types'

/** Edges as `[left, top, right, bottom]`, so that `box[axis]` starts an axis and `box[axis + 2]` ends it. */
export type Box = readonly [number, number, number, number]

/** A direction's number is its index here: `& 1` gives its axis, `^ 2` its opposite, and 2 and 3 go forwards. */
export const DIRECTIONS: readonly Direction[] = ['left', 'up', 'right', 'down']

/** No item. */
export const NONE = -1

/** Copies a rectangle; a NaN counts as 0. */
export function toBox({ x, y, width, height }: Rect): Box {
  return [x || 0, y || 0, x + width || 0, y + height || 0]
}

/** The middle of a box on an axis. */
export function centre(box: Box, axis: number): number {
  return (box[axis]! + box[axis + 2]!) / 2
}

/** The length that two boxes share on an axis; negative for a gap. */
export function overlap(a: Box, b: Box, axis: number): number {
  return Math.min(a[axis + 2]!, b[axis + 2]!) - Math.max(a[axis]!, b[axis]!)
}

/** How far the centre of `to` lies beyond that of `from` in a direction. */
export function advance(from: Box, to: Box, direction: number): number {
  return (centre(to, direction & 1) - centre(from, direction & 1)) * (direction & 2 ? 1 : -1)
}

/** The gap between two boxes, plus a little of the distance between their centres to settle ties. */
export function separation(a: Box, b: Box): number {
  const gapX = Math.min(0, overlap(a, b, 0))
  const gapY = Math.min(0, overlap(a, b, 1))
  return Math.sqrt(gapX * gapX + gapY * gapY) + (Math.abs(advance(a, b, 2)) + Math.abs(advance(a, b, 3))) / 16
}

/** The part of a box inside a viewport; a box outside it is flattened on to the nearest edge. */
export function clamp(box: Box, view: Box): Box {
  const edge = (side: number): number => Math.min(Math.max(box[side]!, view[side & 1]!), view[side | 2]!)
  return [edge(0), edge(1), edge(2), edge(3)]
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
