// Decides what a pointer's gesture is. A move is offered to each node on its path, the innermost first, and the first
// whose rule here says yes takes the rest of the drag. What nobody takes stays a press, or becomes a long press.
import type { HudNode, HudPointerEvent, Point, PressEvent } from '@solid-hud/core'
import { viewsAround } from '../scroll/views'
import { distanceIn } from './space'

// Distances are CSS pixels. A control's are under a view's, so that it has the first chance.
const SLIDE_SLOP = 4
const CARRY_SLOP = 6
const SCROLL_SLOP = 8
/** A drag this long is no press, even where there is no room to scroll. */
const SWIPE = 24

const lengthOf = ({ x, y }: Point): number => Math.hypot(x, y)

/** The main axis of a move in the space of the node that is judging it, and the distance along that. */
function headingOf(moved: Point, { currentTarget }: HudPointerEvent): { axis: 'x' | 'y'; distance: number } {
  const own = distanceIn(currentTarget, { x: 0, y: 0 }, moved)
  const axis = Math.abs(own.x) > Math.abs(own.y) ? 'x' : 'y'
  return { axis, distance: own[axis] }
}

/** A finger or a pen, which has no wheel, and so must drag to scroll. */
export const isDirect = (pointerType: string | undefined): boolean =>
  pointerType === 'touch' || pointerType === 'pen'

/** A control that slides takes a mouse at once, and a finger that goes along its axis and not across it. */
export function isSlide(axis: 'x' | 'y', moved: Point, event: HudPointerEvent): boolean {
  if (!isDirect(event.pointerType)) return true
  return lengthOf(moved) > SLIDE_SLOP && headingOf(moved, event).axis === axis
}

/** In a view that can scroll, a finger's swipe scrolls, so it must hold a thing to pick it up. */
export const mustHoldToCarry = (node: HudNode, event: HudPointerEvent): boolean =>
  isDirect(event.pointerType) && viewsAround(node).some(({ x, y }) => x.max > 0 || y.max > 0)

/** Whether a pointer that may carry has gone far enough to do so. */
export const isCarry = (moved: Point): boolean => lengthOf(moved) >= CARRY_SLOP

/** A view takes a drag if it has room along the drag's main axis. */
export function isScroll(
  moved: Point,
  event: HudPointerEvent,
  hasRoom: (axis: 'x' | 'y', distance: number) => boolean,
): boolean {
  if (lengthOf(moved) > SWIPE) event.preventPress()
  const { axis, distance } = headingOf(moved, event)
  return lengthOf(moved) >= SCROLL_SLOP && hasRoom(axis, -distance)
}

/** What the innermost node that gave up a long press would do if no other wants it. */
const lastResorts = new WeakMap<HudPointerEvent, () => void>()

/** The innermost long press wins, unless it gives way with this. If every node does, the first `lastResort` runs. */
export function yieldLongPress({ pointer, passOn }: PressEvent, lastResort?: () => void): void {
  const first = (pointer && lastResorts.get(pointer)) ?? lastResort
  if (pointer && first) lastResorts.set(pointer, first)
  if (!passOn?.()) first?.()
}
