import { NO_ROW } from '../../contract/table'
import type { Node } from '../node'
import { NO_NODES } from './mount'

/** Stands for no place in the draw order. */
export const UNORDERED = -1

/** Where a node's quads are. `paint/` writes it, and frees the slots and the rows when the node is detached. */
export class Slots {
  /** The run of slots that it holds, and how many of them are filled. */
  first = 0
  capacity = 0
  used = 0
  /** Whether painting was put off because nobody could see it. */
  stale = false
  /** Its gradient's row in the table. */
  gradient: number = NO_ROW
  /** The rows that few nodes need: the group that crops its art, and the gradient of its mask. */
  rare: { crop: number; mask: number } | undefined = undefined

  /** Its mounted children, in paint order. */
  children: readonly Node[] = NO_NODES
  /** The entries of the draw order that its subtree takes up, its own slots first. */
  orderStart = UNORDERED
  orderSpan = 0
  /** Whether any of those entries must be written again. */
  orderChanged = false
}
