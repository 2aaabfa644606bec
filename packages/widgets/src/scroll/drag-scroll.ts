import { type NodeProps, type Point, useFrame, useHud } from '@solid-hud/core'
import { createSignal, watch } from '@solid-hud/core/reactive'
import { dragHandlers } from '../authoring/drag'
import { mergeNodeProps } from '../authoring/merge-props'
import { isScroll } from '../gestures/referee'
import { distanceIn } from '../gestures/space'
import { type ScrollAxis, hasRoom } from './axis'

/** The time in which a fling slows to a third, in milliseconds. */
const GLIDE_MS = 325
/** Only the end of a drag decides its speed. */
const SAMPLE_MS = 100
/** In pixels a millisecond. */
const SLOWEST = 0.02

/** Dragging with inertia. `sign` is -1 where the horizontal axis runs leftwards. */
export function createDragScroll(
  x: ScrollAxis,
  y: ScrollAxis,
  sign: () => number,
): { handlers: NodeProps; stop(): void } {
  const hud = useHud()
  const [gliding, setGliding] = createSignal(false)
  let samples: (Point & { time: number })[] = []
  /** Where the pointer was at the last move. */
  let previous: Point
  let speed = { x: 0, y: 0 }
  const stop = (): void => {
    setGliding(false)
  }

  watch(gliding, (glides) => {
    if (!glides) return
    useFrame((deltaMs) => {
      const kept = Math.exp(-deltaMs / GLIDE_MS)
      speed.x = x.scrollBy(speed.x * GLIDE_MS * (1 - kept)) ? 0 : speed.x * kept
      speed.y = y.scrollBy(speed.y * GLIDE_MS * (1 - kept)) ? 0 : speed.y * kept
      if (Math.hypot(speed.x, speed.y) < SLOWEST) stop()
    })
  })

  const drag = dragHandlers({
    starts(moved, event) {
      previous = { x: event.x - moved.x, y: event.y - moved.y }
      // A touch that catches a fling must not press the row beneath it.
      if (gliding() && Math.hypot(speed.x, speed.y) > SLOWEST * 10) return true

      return isScroll(moved, event, (axis, by) => (axis === 'x' ? hasRoom(x, by * sign()) : hasRoom(y, by)))
    },
    onStart: () => {
      samples = [{ x: 0, y: 0, time: hud.time }]
    },
    onMove(_, event) {
      const last = samples[samples.length - 1]!
      const step = distanceIn(event.currentTarget, previous, event)
      const now = { x: last.x - step.x * sign(), y: last.y - step.y, time: hud.time }
      previous = { x: event.x, y: event.y }
      stop()
      x.scrollBy(now.x - last.x)
      y.scrollBy(now.y - last.y)
      samples = [...samples.filter(({ time }) => hud.time - time <= SAMPLE_MS), now]
    },
    onEnd(cancelled) {
      const first = samples.find(({ time }) => hud.time - time <= SAMPLE_MS)
      const last = samples[samples.length - 1]!
      if (cancelled || !first || first.time === last.time || hud.screen.reducedMotion) return
      const span = hud.time - first.time
      speed = { x: (last.x - first.x) / span, y: (last.y - first.y) / span }
      setGliding(true)
    },
  })
  return { handlers: mergeNodeProps(drag, { onPointerDown: stop }), stop }
}
