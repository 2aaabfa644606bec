import type { HudPointerEvent, NodeProps, Point } from '@solid-hud/core'
import { hasOwner, onCleanup } from '@solid-hud/core/reactive'
import { useRetain } from './keep-alive'

/** What a drag does. Distances are from where it began, in screen CSS pixels. */
export interface DragOptions {
  /** Asked at the press and at each move, until it says yes and the drag takes the pointer. */
  starts?(moved: Point, event: HudPointerEvent): boolean
  /** The drag took the pointer. */
  onStart?(event: HudPointerEvent): void
  /** The drag began or moved. */
  onMove(moved: Point, event: HudPointerEvent): void
  /** A drag that had started is over. It is cancelled if the component that made the handlers ends first. */
  onEnd?(cancelled: boolean): void
  /** The pointer was released before the drag started. */
  onTap?(event: HudPointerEvent): void
}

/** The pointer handlers that follow one drag of the main button or of a finger. */
export function dragHandlers(options: DragOptions): NodeProps {
  let origin: (Point & { id: number }) | undefined
  let started = false
  const retain = useRetain()
  let release: (() => void) | undefined

  function move(event: HudPointerEvent): void {
    if (origin?.id !== event.pointerId || !event.isDown) return
    const moved = { x: event.x - origin.x, y: event.y - origin.y }
    if (!started) {
      if (options.starts?.(moved, event) === false) return
      started = true
      release = retain()
      event.capture()
      options.onStart?.(event)
    }
    event.stopPropagation()
    options.onMove(moved, event)
  }
  function end(event: HudPointerEvent, cancelled: boolean): void {
    if (origin?.id !== event.pointerId) return
    const isTap = !started && !cancelled
    finish(cancelled)
    if (isTap) options.onTap?.(event)
  }
  function finish(cancelled: boolean): void {
    origin = undefined
    if (!started) return
    started = false
    try {
      options.onEnd?.(cancelled)
    } finally {
      release?.()
    }
  }
  // The handlers may be made outside any component.
  if (hasOwner()) onCleanup(() => finish(true))

  return {
    onPointerDown(event) {
      if (event.button || started) return
      origin = { x: event.x, y: event.y, id: event.pointerId }
      move(event)
    },
    onPointerMove: move,
    onPointerUp: (event) => end(event, false),
    onPointerCancel: (event) => end(event, true),
  }
}
