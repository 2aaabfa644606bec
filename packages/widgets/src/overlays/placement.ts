import type { Point } from '@solid-hud/core'
import type { Rect } from '@solid-hud/nav'
import { clamp } from '@solid-hud/nav/common'

type Side = 'top' | 'bottom' | 'left' | 'right'

/** The side of its anchor that a popup prefers, and the edge that it lines up with. It is centred by default. */
export type Placement = Side | `${Side}-${'start' | 'end'}`

/** Puts a box beside an anchor. It flips to the side with more room if it must, and then shifts into the area. */
export function placePopup(
  anchor: Rect,
  box: Rect,
  area: Rect,
  placement: Placement,
  gap: number,
  rtl: boolean,
): Point {
  const [side, align] = placement.split('-')
  const vertical = side === 'top' || side === 'bottom'
  const [main, length, cross, breadth] = vertical
    ? (['y', 'height', 'x', 'width'] as const)
    : (['x', 'width', 'y', 'height'] as const)
  const before = anchor[main] - gap - area[main]
  const after = area[main] + area[length] - anchor[main] - anchor[length] - gap
  const prefersAfter = side === 'bottom' || side === 'right'
  const goesAfter = (prefersAfter ? after : before) >= box[length] ? prefersAfter : after > before
  const share = !align ? 0.5 : (align === 'end') === (rtl && vertical) ? 0 : 1
  const place = { x: 0, y: 0 }
  place[main] = goesAfter ? anchor[main] + anchor[length] + gap : anchor[main] - gap - box[length]
  place[cross] = anchor[cross] + (anchor[breadth] - box[breadth]) * share
  return keepInside({ ...box, ...place }, area)
}

/** The nearest place at which a box lies wholly in an area. */
export const keepInside = (box: Rect, area: Rect): Point => ({
  x: clamp(box.x, area.x, area.x + area.width - box.width),
  y: clamp(box.y, area.y, area.y + area.height - box.height),
})
