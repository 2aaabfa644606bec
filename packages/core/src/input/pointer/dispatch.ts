import type { PointerInput } from '../../contract/hud'
import type { Node } from '../../node/node'
import type { HudPointerEvent } from '../../contract/node'
import { holdDown, takesInput } from '../states'

type HandlerName = `onPointer${'Down' | 'Move' | 'Up' | 'Cancel' | 'Enter' | 'Leave'}` | 'onWheel'

/** One pointer's state between events. */
export interface Pointer {
  readonly id: number
  last: PointerInput
  player: number
  /** Whether it is on the HUD at all, whether or not that counts as hovering. */
  isOnHud: boolean
  /** Whether it is a mouse that has not moved since keys or a pad took over. */
  isIdle: boolean
  /** The nodes that it is over, innermost first. */
  hovered: Node[]
  /** Whose drag it is while a button is down: the path that gets its events, or the game's. */
  drag: Node[] | 'game' | undefined
  button: number
  count: number
  /** The node that a release would press, and whether it looks pressed now. */
  pressing: Node | undefined
  holding: boolean
  /** Where it went down, and for how long it has stayed there; NaN once it has wandered. */
  downX: number
  downY: number
  restedMs: number
}

/** A pointer that has just appeared. */
export function createPointer(id: number, last: PointerInput): Pointer {
  const idle = {
    player: 0,
    isOnHud: false,
    isIdle: false,
    hovered: [],
    drag: undefined,
    pressing: undefined,
    holding: false,
  }
  return { id, last, button: last.button ?? 0, count: 0, downX: 0, downY: 0, restedMs: NaN, ...idle }
}

export function dropPress(pointer: Pointer): void {
  if (pointer.holding) holdDown(pointer.pressing!, false)
  pointer.pressing = undefined
  pointer.holding = false
}

/** Sends a pointer's latest news up a path, and returns the event. */
export function dispatch(
  pointer: Pointer,
  path: readonly Node[],
  name: HandlerName,
  capture?: (node: Node) => void,
): HudPointerEvent {
  const { last } = pointer
  let stopped = false
  const event = {
    target: path[0]!,
    currentTarget: path[0]!,
    x: last.x,
    y: last.y,
    pointerId: pointer.id,
    player: pointer.player,
    pointerType: last.pointerType ?? 'mouse',
    button: pointer.button,
    isDown: Array.isArray(pointer.drag),
    count: pointer.count,
    deltaX: last.deltaX ?? 0,
    deltaY: last.deltaY ?? 0,
    shiftKey: !!last.shiftKey,
    ctrlKey: !!last.ctrlKey,
    altKey: !!last.altKey,
    stopPropagation(): void {
      stopped = true
    },
    preventPress: (): void => dropPress(pointer),
    preventLongPress(): void {
      pointer.restedMs = NaN
    },
    capture: (): void => capture?.(event.currentTarget),
  }
  // Whoever saw a drag or a hover begin must see it end, even if disabled or unmounted since.
  const ends = name === 'onPointerCancel' || name === 'onPointerUp' || name === 'onPointerLeave'
  for (const node of path) {
    if (stopped) break
    if (!ends && !takesInput(node)) continue
    event.currentTarget = node
    node.runtime.guard(node.props[name], event)
  }
  return event
}
