import { RIGHT, Y, axisOf } from '../../common/directions'
import { advance, cheapest, overlap } from '../geometry'
import type { Strategy } from './strategy'

/** Left and right stay in the row. Up and down never skip a row, however far aside its items are. */
export const rowFirst: Strategy =
  ({ boxes, targets, units }) =>
  (from, box, direction) => {
    const ahead = (item: number): number => advance(box, boxes[item]!, direction)
    const vertical = axisOf(direction) === Y
    const candidates = targets.filter(
      (item) =>
        units[item] !== units[from] && ahead(item) > 0 && overlap(box, boxes[item]!, Y) > 0 !== vertical,
    )
    const nearest = cheapest(candidates, ahead)
    if (nearest === undefined || !vertical) return nearest
    return cheapest(candidates, (item) =>
      item === nearest || overlap(boxes[nearest]!, boxes[item]!, Y) > 0
        ? Math.abs(advance(box, boxes[item]!, RIGHT))
        : Infinity,
    )
  }
