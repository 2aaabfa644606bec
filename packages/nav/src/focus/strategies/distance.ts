import { turned } from '../../common/directions'
import { advance, cheapest } from '../geometry'
import type { Strategy } from './strategy'

/** The nearest centre within 45 degrees of the direction: for items scattered on a map or a skill tree. */
export const distance: Strategy =
  ({ boxes, targets, units }) =>
  (from, box, direction) =>
    cheapest(targets, (item) => {
      const ahead = advance(box, boxes[item]!, direction)
      const aside = Math.abs(advance(box, boxes[item]!, turned(direction)))
      return units[item] !== units[from] && ahead > 0 && ahead >= aside ? ahead ** 2 + aside ** 2 : Infinity
    })
