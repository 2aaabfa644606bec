import type { HudNode } from '@solid-hud/core'
import type { Direction, Rect } from '@solid-hud/nav'

const pixels = (value: unknown): number => (typeof value === 'number' ? value : 0)

/** A node's box within an ancestor. Unlike `bounds`, it counts scrolling that was done in this frame. */
export function boxWithin(node: HudNode, ancestor: HudNode): Rect {
  let x = 0
  let y = 0
  for (let at: HudNode | undefined = node; at && at !== ancestor; at = at.parent) {
    const { layout, computedStyle: style } = at
    x += layout.x + pixels(style.translateX) - (at === node ? 0 : pixels(style.scrollX))
    y += layout.y + pixels(style.translateY) - (at === node ? 0 : pixels(style.scrollY))
  }
  return { ...node.layout, x, y }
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
