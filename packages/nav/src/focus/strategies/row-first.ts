import { advance, cheapest, overlap } from '../geometry'
import type { Strategy } from './strategy'

/** Left and right stay in the row. Up and down never skip a row, however far aside its items are. */
export const rowFirst: Strategy =
  ({ boxes, targets, units }) =>
  (from, box, direction) => {
    const ahead = (item: number): number => advance(box, boxes[item]!, direction)
    const vertical = (direction & 1) === 1
    const candidates = targets.filter(
      (item) =>
        units[item] !== units[from] && ahead(item) > 0 && overlap(box, boxes[item]!, 1) > 0 !== vertical,
    )
    const nearest = cheapest(candidates, ahead)
    if (nearest === undefined || !vertical) return nearest
    return cheapest(candidates, (item) =>
      item === nearest || overlap(boxes[nearest]!, boxes[item]!, 1) > 0
        ? Math.abs(advance(box, boxes[item]!, 2))
        : Infinity,
    )
  }
