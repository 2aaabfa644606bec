import {
  DOWN,
  LEFT,
  RIGHT,
  UP,
  axisOf,
  crossAxis,
  endOf,
  opposite,
  signOf,
  startOf,
} from '../../common/directions'
import { type Box, overlap } from '../geometry'
import type { Strategy } from './strategy'

/** The head start, in pixels, of a target that spans the whole of the origin. */
const ALIGNMENT_BONUS = 5
/** The cost of each pixel of drift, by axis of travel: leaving a row surprises far more than leaving a column. */
const DRIFT_COST = [30, 2]
/** Edges this close count as touching, since layout rounds. */
const SLACK = 1

function score(from: Box, to: Box, axis: number, gap: number): number {
  const cross = crossAxis(axis)
  const shared = overlap(from, to, cross)
  const breadth = from[endOf(cross)]! - from[startOf(cross)]!
  // Boxes that overlap are neighbours only along the axis on which they overlap least.
  if (-gap > Math.max(shared, SLACK)) return Infinity
  if (shared > 0) return gap - (ALIGNMENT_BONUS * shared) / breadth
  return Math.sqrt(gap * gap + shared * shared) + (breadth / 2 - shared) * DRIFT_COST[axis]!
}

/** The nearest item ahead, strongly preferring those in line with the origin. */
export const spatial: Strategy = ({ boxes, targets, units }) => {
  // Sorted by the edge that a move meets first, a search can stop once the gap alone exceeds its best score.
  const sweeps = [LEFT, UP, RIGHT, DOWN].map((direction) => {
    const sign = signOf(direction)
    const near = (item: number): number => sign * boxes[item]![opposite(direction)]!
    const items = [...targets].sort((a, b) => near(a) - near(b))
    return { sign, items, edges: new Float64Array(items.map(near)) }
  })

  return (from, box, direction) => {
    const { sign, items, edges } = sweeps[direction]!
    const back = sign * box[opposite(direction)]!
    const front = sign * box[direction]!
    let low = 0
    let high = items.length
    while (low < high) {
      const middle = Math.floor((low + high) / 2)
      if (edges[middle]! > back || edges[middle]! >= front) high = middle
      else low = middle + 1
    }
    let best: number | undefined
    let least = Infinity
    for (let i = low; i < items.length; i++) {
      const gap = edges[i]! - front
      if (gap - ALIGNMENT_BONUS >= least) break
      const item = items[i]!
      const to = boxes[item]!
      if (units[item] === units[from] || sign * to[direction]! <= front) continue
      const value = score(box, to, axisOf(direction), gap)
      if (value < least) {
        least = value
        best = item
      }
    }
    return best
  }
}
