import { type Node, runtimeOf } from '@solid-hud/core/backend'

/** What one frame did. */
export interface FrameRecord {
  number: number
  laidOut: Node[]
  painted: Node[]
  uploadedBytes: number
}

const KEPT = 12

/** Keeps the latest frames that did any work, newest first, until `stop`. */
export function recordFrames(root: Node): { frames: FrameRecord[]; stop(): void } {
  const runtime = runtimeOf(root)
  const frames: FrameRecord[] = []
  let frame: FrameRecord = { number: 1, laidOut: [], painted: [], uploadedBytes: 0 }
  const onDraw: typeof runtime.onDraw = ({ quads, order, table }) => {
    const words = quads.changed.total + order.changed.total + table.changed.total
    frame.uploadedBytes = words * Uint32Array.BYTES_PER_ELEMENT
    if (frame.uploadedBytes || frame.laidOut.length) frames.unshift(frame)
    if (frames.length > KEPT) frames.pop()
    frame = { number: frame.number + 1, laidOut: [], painted: [], uploadedBytes: 0 }
  }
  runtime.layout.onRun = (node) => frame.laidOut.push(node)
  runtime.scene.onPaint = (node) => frame.painted.push(node)
  runtime.onDraw = onDraw

  function stop(): void {
    // A second inspector has taken over.
    if (runtime.onDraw !== onDraw) return
    runtime.layout.onRun = undefined
    runtime.scene.onPaint = undefined
    runtime.onDraw = undefined
  }
  return { frames, stop }
}
