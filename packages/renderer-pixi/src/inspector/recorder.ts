import { type Node, QUAD_WORDS } from '@solid-hud/core/backend'

/** What one frame did. */
export interface FrameRecord {
  number: number
  laidOut: Node[]
  painted: Node[]
  uploadedBytes: number
}

const KEPT = 12

/** Keeps the latest frames that did any work, newest first, until `stop`. */
export function recordFrames({ runtime }: Node): { frames: FrameRecord[]; stop(): void } {
  const frames: FrameRecord[] = []
  let frame: FrameRecord = { number: 1, laidOut: [], painted: [], uploadedBytes: 0 }
  const observer: typeof runtime.observer = {
    laidOut: (node) => frame.laidOut.push(node),
    painting: (nodes) => (frame.painted = [...nodes]),
    drew({ changedFrom, changedTo }) {
      frame.uploadedBytes = Math.max(0, changedTo - changedFrom) * QUAD_WORDS * 4
      if ((frame.uploadedBytes || frame.laidOut.length) && frames.unshift(frame) > KEPT) frames.pop()
      frame = { number: frame.number + 1, laidOut: [], painted: [], uploadedBytes: 0 }
    },
  }
  runtime.observer = observer
  return { frames, stop: () => void (runtime.observer === observer && (runtime.observer = undefined)) }
}
