// A graph keeps its moves in flat arrays, with a slot for each direction of each item.
import { DIRECTION_COUNT } from '../common/directions'

/** The slot of the move from an item in a direction. */
export const slotOf = (item: number, direction: number): number => item * DIRECTION_COUNT + direction

/** The item that a slot belongs to. */
export const itemOf = (slot: number): number => Math.floor(slot / DIRECTION_COUNT)

/** The direction that a slot stands for. */
export const directionOf = (slot: number): number => slot % DIRECTION_COUNT
