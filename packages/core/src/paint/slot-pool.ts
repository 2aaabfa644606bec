import { BLANK_SLOT, QUAD_WORDS } from '../contract/quad'
import { Words } from '../contract/words'
import type { Slots } from '../node/groups/slots'

const FIRST_SLOT = BLANK_SLOT + 1
/** This many slots fit a texture 4,096 lines tall, which every device has. */
const MAX_SLOTS = 1_190_000

/** The buffer of quads. A node gets a run of slots, and keeps it wherever the node goes in the draw order. */
export class SlotPool extends Words {
  /** How many slots nodes hold. */
  held = 0
  /** The first slot that has never been given out. */
  private top = FIRST_SLOT
  /** The starts of the runs that were given back, by their length. */
  private readonly vacant = new Map<number, number[]>()

  /** Whether the gaps should be closed before `capacity` more slots are given out, in place of growing the buffer. */
  needsCompacting(capacity: number): boolean {
    const end = this.top + capacity
    if (this.vacant.get(capacity)?.length || end * QUAD_WORDS <= this.integers.length) return false
    return end > MAX_SLOTS || this.held * 2 < this.top
  }

  /** Gives a node that holds no slots a run of them. They may still hold the quads of their last holder. */
  allocate(slots: Slots, capacity: number): void {
    slots.first = this.vacant.get(capacity)?.pop() ?? this.takeFromTop(capacity)
    slots.capacity = capacity
    this.held += capacity
  }

  release(slots: Slots): void {
    const { first, capacity } = slots
    if (!capacity) return
    slots.capacity = 0
    slots.used = 0
    this.held -= capacity
    const starts = this.vacant.get(capacity)
    if (!this.held) this.forgetRuns()
    else if (starts) starts.push(first)
    else this.vacant.set(capacity, [first])
  }

  /** Moves all the runs that are held to the start of the buffer. */
  compact(holders: readonly Slots[]): void {
    const before = this.integers.slice(0, this.top * QUAD_WORDS)
    this.forgetRuns()
    for (const slots of holders) {
      const quads = before.subarray(slots.first * QUAD_WORDS, (slots.first + slots.capacity) * QUAD_WORDS)
      slots.first = this.takeFromTop(slots.capacity)
      this.integers.set(quads, slots.first * QUAD_WORDS)
    }
    this.changed.add(0, this.top * QUAD_WORDS)
  }

  private takeFromTop(capacity: number): number {
    const first = this.top
    this.top += capacity
    this.reserve(this.top * QUAD_WORDS)
    return first
  }

  private forgetRuns(): void {
    this.top = FIRST_SLOT
    this.vacant.clear()
  }
}
