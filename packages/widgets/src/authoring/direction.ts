import type { HudNode, Point } from '@solid-hud/core'
import type { ActionEvent } from '@solid-hud/nav'

/** Whether a node is laid out from right to left, as of the last update. Reactive. */
export function isRightToLeft(node: HudNode | undefined): boolean {
  return node?.direction === 'rtl'
}

/** 1 for a press or a repeat towards the end of a node's row, -1 towards its start, and otherwise 0. */
export function inlineStep({ action, phase }: ActionEvent, node: HudNode): number {
  if (phase === 'release' || (action !== 'left' && action !== 'right')) return 0
  return (action === 'right') === isRightToLeft(node) ? -1 : 1
}

/** The way that each direction points, by the name of its action. */
export const STEPS: Record<string, Point> = {
  up: { x: 0, y: -1 },
  down: { x: 0, y: 1 },
  left: { x: -1, y: 0 },
  right: { x: 1, y: 0 },
}
