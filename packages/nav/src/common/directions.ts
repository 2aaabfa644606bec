// Directions and axes as numbers, so that they can index a box's edges, a stick's controls and a table of moves.
export const LEFT = 0
export const UP = 1
export const RIGHT = 2
export const DOWN = 3
export const DIRECTION_COUNT = 4

export const X = 0
export const Y = 1

/** The axis along which a direction runs. */
export const axisOf = (direction: number): number => (direction === LEFT || direction === RIGHT ? X : Y)

/** 1 for a direction in which coordinates grow, and -1 for one in which they shrink. */
export const signOf = (direction: number): number => (direction === RIGHT || direction === DOWN ? 1 : -1)

/** The direction in which an axis shrinks, which is also the edge at which a box starts. */
export const startOf = (axis: number): number => (axis === X ? LEFT : UP)

/** The direction in which an axis grows, which is also the edge at which a box ends. */
export const endOf = (axis: number): number => (axis === X ? RIGHT : DOWN)

/** The axis at right angles to another. */
export const crossAxis = (axis: number): number => (axis === X ? Y : X)

/** A quarter turn clockwise. */
export const turned = (direction: number): number => (direction + 1) % DIRECTION_COUNT

/** A half turn. */
export const opposite = (direction: number): number => turned(turned(direction))
