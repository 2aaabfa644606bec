import type { HudNode } from '@solid-hud/core'
import type { Direction, Rect } from '@solid-hud/nav'
import { clamp } from '@solid-hud/nav/common'
import { viewports, viewsAround } from './views'

const pixels = (value: unknown): number => (typeof value === 'number' ? value : 0)

/** The part of a box that lies in another. If there is none, it is empty, and on the nearest edge. */
export function clipTo({ x, y, width, height }: Rect, clip: Rect): Rect {
  const right = clamp(x + width, clip.x, clip.x + clip.width)
  const bottom = clamp(y + height, clip.y, clip.y + clip.height)
  const [left, top] = [clamp(x, clip.x, right), clamp(y, clip.y, bottom)]
  return { x: left, y: top, width: right - left, height: bottom - top }
}

/**
 * A node's box within an ancestor, cut to the scroll views between them. Unlike `bounds`, it counts scrolling
 * that was done in this frame.
 */
export function boxWithin(node: HudNode, ancestor: HudNode): Rect {
  let box: Rect = { ...node.layout, x: 0, y: 0 }
  for (let at: HudNode | undefined = node; at && at !== ancestor; at = at.parent) {
    const { layout, computedStyle: style } = at
    if (at !== node) box = { ...box, x: box.x - pixels(style.scrollX), y: box.y - pixels(style.scrollY) }
    if (at !== node && viewports.has(at)) box = clipTo(box, { ...layout, x: 0, y: 0 })
    box = {
      ...box,
      x: box.x + layout.x + pixels(style.translateX),
      y: box.y + layout.y + pixels(style.translateY),
    }
  }
  return box
}

/** The ancestors that clip a node. */
export function clipsOf(node: HudNode): HudNode[] {
  const clips: HudNode[] = []
  for (let at = node.parent; at; at = at.parent)
    if ((at.computedStyle.overflow ?? 'visible') !== 'visible') clips.push(at)
  return clips
}

/** The part of a node's bounds that some clips leave. */
export const visibleBounds = (node: HudNode, clips: readonly HudNode[] = clipsOf(node)): Rect =>
  clips.reduce((box, clip) => clipTo(box, clip.bounds), node.bounds)

export const sameBox = (a: Rect, b: Rect): boolean =>
  a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height

/** Among the controls in a node that can be seen, the nearest to a box. One that shows whole comes before any other. */
export function nearestInView(node: HudNode, to: Rect): HudNode | undefined {
  let best: { control: HudNode; isWhole: boolean; distance: number } | undefined
  findControl(node, (control) => {
    const { bounds } = control
    const seen = visibleBounds(
      control,
      viewsAround(control).map(({ viewport }) => viewport),
    )
    if (seen.width < 1 || seen.height < 1) return false
    const isWhole = seen.width > bounds.width - 1 && seen.height > bounds.height - 1
    const distance = Math.hypot(bounds.x - to.x, bounds.y - to.y)
    if (!best || (isWhole === best.isWhole ? distance < best.distance : isWhole))
      best = { control, isWhole, distance }
    return false
  })
  return best?.control
}

/** The first descendant that can take focus and passes a test. */
export function findControl(node: HudNode, test?: (control: HudNode) => boolean): HudNode | undefined {
  for (const child of node.children) {
    const found = child.focusable && (test?.(child) ?? true) ? child : findControl(child, test)
    if (found) return found
  }
  return undefined
}

/** Whether the middle of `box` is past the edge of `from`. */
export function liesBeyond(box: Rect, from: Rect, direction: Direction): boolean {
  const [start, size] =
    direction === 'up' || direction === 'down' ? (['y', 'height'] as const) : (['x', 'width'] as const)
  const middle = box[start] + box[size] / 2
  return direction === 'up' || direction === 'left' ? middle < from[start] : middle > from[start] + from[size]
}
