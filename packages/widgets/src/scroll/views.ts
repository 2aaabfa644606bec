import type { HudNode, Point } from '@solid-hud/core'
import { clamp } from '@solid-hud/nav/common'
import { isRightToLeft } from '../authoring/direction'
import { type ScrollAxis, hasRoom } from './axis'

/** Reads and moves a `ScrollView`. */
export interface ScrollHandle {
  /** The horizontal axis. */
  readonly x: ScrollAxis
  /** The vertical axis. */
  readonly y: ScrollAxis
  /** Scrolls as little as will show a descendant. */
  reveal(node: HudNode): void
}

/** The handle of each scroll view, by the node that clips it. */
export const viewports = new WeakMap<HudNode, ScrollHandle>()

/** The scroll views that a node is in, the innermost first. */
export function viewsAround(node: HudNode | undefined): (ScrollHandle & { viewport: HudNode })[] {
  const views = []
  for (let at = node; at; at = at.parent) {
    const handle = viewports.get(at)
    if (handle) views.push({ ...handle, viewport: at })
  }
  return views
}

/** How near to a view's edge a carried thing starts it scrolling, in layout pixels. */
const EDGE = 24
/** In layout pixels a millisecond, at the very edge. */
const EDGE_SPEED = 0.6

/** Scrolls the innermost view around a node whose edge a pointer is at, and that has room. */
export function scrollAtEdge(node: HudNode | undefined, pointer: Point, deltaMs: number): void {
  // Between its controls, a pointer is on a view's outer node.
  const start = node?.children.find((child) => viewports.has(child)) ?? node
  for (const view of viewsAround(start)) {
    const local = view.viewport.toLocal(pointer)
    for (const name of ['y', 'x'] as const) {
      const axis = view[name]
      const depth = clamp(local[name] - axis.viewport + EDGE, 0, EDGE) - clamp(EDGE - local[name], 0, EDGE)
      const sign = name === 'x' && isRightToLeft(view.viewport) ? -1 : 1
      const distance = (depth / EDGE) * EDGE_SPEED * deltaMs * sign
      if (!hasRoom(axis, distance)) continue
      axis.scrollBy(distance)
      return
    }
  }
}
