import type { Point } from '@solid-hud/core'
import type { MapZone } from './types'

/** A zone's outline. */
export function cornersOf(zone: MapZone): readonly Point[] {
  if ('points' in zone) return zone.points
  const { x, y, width, height } = zone
  return [
    { x, y },
    { x: x + width, y },
    { x: x + width, y: y + height },
    { x, y: y + height },
  ]
}

/** Whether a zone holds a point of the world. Its edge counts as inside. */
export function zoneContains(zone: MapZone, { x, y }: Point): boolean {
  if (Number.isNaN(x + y)) return false
  const corners = cornersOf(zone)
  let isInside = false
  for (const [index, from] of corners.entries()) {
    const to = corners[(index + 1) % corners.length]!
    const side = (to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x)
    const isBetween = (x - from.x) * (x - to.x) <= 0 && (y - from.y) * (y - to.y) <= 0
    if (side === 0 && isBetween) return true
    // A ray to the east crosses the outline an odd number of times from within.
    const spansRay = from.y > y !== to.y > y
    if (spansRay && side > 0 === to.y > from.y) isInside = !isInside
  }
  return isInside
}
