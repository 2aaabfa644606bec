import type { Box } from '../geometry'

/** The items of one scope, as that scope sees them. Arrays are indexed by item. */
export interface Field {
  readonly boxes: readonly Box[]
  /** The items that a move may land on, in source order. */
  readonly targets: readonly number[]
  /** Items of one inner scope share a number. Moves between them are not this scope's business. */
  readonly units: Int32Array
}

/** Prepares a search for the item that a move from `box`, the place of item `from`, lands on. */
export type Strategy = (field: Field) => (from: number, box: Box, direction: number) => number | undefined
