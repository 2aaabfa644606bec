import { axisOf, signOf } from '../../common/directions'
import { centre } from '../geometry'
import type { Strategy } from './strategy'

/** Steps through the items in a line: along one axis by position, or with no axis in source order. */
export function sequence(axis?: number): Strategy {
  return ({ boxes, targets, units }) => {
    const position = (item: number): number => (axis === undefined ? item : centre(boxes[item]!, axis))
    const compare = (a: number, b: number): number => position(a) - position(b) || a - b
    const forwards = [...targets].sort(compare)
    const backwards = [...forwards].reverse()
    return (from, box, direction) => {
      if (axis !== undefined && axis !== axisOf(direction)) return undefined
      const sign = signOf(direction)
      // A box that is not the item's own has wrapped around, and lies before the whole line.
      const wrapped = box !== boxes[from]
      return (sign > 0 ? forwards : backwards).find(
        (item) => units[item] !== units[from] && (wrapped || sign * compare(item, from) > 0),
      )
    }
  }
}
