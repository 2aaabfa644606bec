import type { PlainStyle, Point } from '@solid-hud/core'
import type { Rect } from '@solid-hud/nav'
import { clamp } from '@solid-hud/nav/common'

/** The edges that a grip moves: -1 is the left or top, 1 the right or bottom, and 0 neither. */
export const GRIPS: readonly Point[] = [
  { x: -1, y: 0 },
  { x: 1, y: 0 },
  { x: 0, y: -1 },
  { x: 0, y: 1 },
  { x: -1, y: -1 },
  { x: 1, y: -1 },
  { x: -1, y: 1 },
  { x: 1, y: 1 },
]

/** A grip straddles its edge, and a corner's is large enough for a finger. */
export function gripStyle({ x, y }: Point): PlainStyle {
  const size = x && y ? (y > 0 ? 28 : 16) : 10
  return {
    position: 'absolute',
    ...(x ? { width: size, [x < 0 ? 'left' : 'right']: -6 } : { left: 0, right: 0 }),
    ...(y ? { height: size, [y < 0 ? 'top' : 'bottom']: -6 } : { top: 0, bottom: 0 }),
    cursor: `${!y ? 'ew' : !x ? 'ns' : x === y ? 'nwse' : 'nesw'}-resize`,
  }
}

/** A box after a grip has moved. The opposite edges stay where they are. */
export function resized(box: Rect, grip: Point, by: Point, least: Point, area: Rect): Rect {
  const next = { ...box }
  for (const [axis, size] of [
    ['x', 'width'],
    ['y', 'height'],
  ] as const) {
    if (!grip[axis]) continue
    const end = box[axis] + box[size]
    const room = grip[axis] < 0 ? end - area[axis] : area[axis] + area[size] - box[axis]
    next[size] = clamp(box[size] + by[axis] * grip[axis], Math.min(least[axis], room), room)
    if (grip[axis] < 0) next[axis] = end - next[size]
  }
  return next
}
