/** A position or a direction in world units, with y downward. */
export interface Point {
  x: number
  y: number
}

/** A full turn, in radians. */
export const TURN = Math.PI * 2

/** The distance between two points. */
export const distance = (a: Point, b: Point): number => Math.hypot(b.x - a.x, b.y - a.y)

/** The direction from one point to another, in radians clockwise from the right. */
export const angleTo = (from: Point, to: Point): number => Math.atan2(to.y - from.y, to.x - from.x)

/** The point at a distance and a direction from another. */
export const offset = (from: Point, angle: number, length: number): Point => ({
  x: from.x + Math.cos(angle) * length,
  y: from.y + Math.sin(angle) * length,
})

/** The closest of some points. */
export function nearest<T extends Point>(from: Point, candidates: readonly T[]): T | undefined {
  let best: T | undefined
  for (const each of candidates) if (!best || distance(from, each) < distance(from, best)) best = each
  return best
}

/** Whether a convex, clockwise polygon contains a point. */
export function contains(polygon: readonly Point[], { x, y }: Point): boolean {
  return polygon.every((a, index) => {
    const b = polygon[(index + 1) % polygon.length]!
    return (b.x - a.x) * (y - a.y) >= (b.y - a.y) * (x - a.x)
  })
}

/** The corners of a regular polygon, clockwise. */
export const regularPolygon = (centre: Point, radius: number, sides: number, angle = 0): Point[] =>
  Array.from({ length: sides }, (_, index) => offset(centre, angle + (index / sides) * TURN, radius))
