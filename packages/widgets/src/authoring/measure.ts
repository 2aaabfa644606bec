import type { HudNode } from '@solid-hud/core'
import type { Rect } from '@solid-hud/nav'

/** Whether a box is empty only because its node is hidden. What was measured before then still holds. */
export const isCollapsed = (node: HudNode, { width, height }: Rect): boolean =>
  !node.visible && !width && !height
