import type { Frame } from '../contract/backend'
import { QUAD_WORDS } from '../contract/quad'
import { Words } from '../contract/words'

/** What a renderer would hold. It is given only the ranges that each frame marks as changed. */
export class Uploads {
  readonly quads = new Words()
  readonly order = new Words()
  readonly table = new Words()
  count = 0
  /** Running totals. */
  bytes = 0
  quadCount = 0

  take(frame: Frame): void {
    this.count = frame.count
    this.quadCount += Math.ceil(frame.quads.changed.total / QUAD_WORDS)
    this.copy(frame.quads, this.quads)
    this.copy(frame.order, this.order)
    this.copy(frame.table, this.table)
  }

  private copy({ integers, changed }: Words, to: Words): void {
    to.reserve(integers.length)
    for (let range = 0; range < changed.count; range++) {
      to.integers.set(integers.subarray(changed.starts[range], changed.ends[range]), changed.starts[range])
    }
    this.bytes += changed.total * Uint32Array.BYTES_PER_ELEMENT
  }
}
