/** The words in one line of a texture that holds `Words`. */
export const LINE_WORDS = 8192

/** An upload has a fixed cost, so ranges that lie within this many words of each other become one. */
const NEAR_WORDS = 512
/** For the same reason, there are never more ranges than this. */
const MAX_RANGES = 16

/** The parts of a buffer that have changed, as a few ranges in order. Each includes its start and not its end. */
export class ChangedRanges {
  count = 0
  /** Changes with each range that is added, so that a caller can tell whether its writes changed anything. */
  additions = 0
  readonly starts = new Int32Array(MAX_RANGES + 1)
  readonly ends = new Int32Array(MAX_RANGES + 1)

  /** How many words they cover. */
  get total(): number {
    let total = 0
    for (let index = 0; index < this.count; index++) total += this.ends[index]! - this.starts[index]!
    return total
  }

  add(start: number, end: number): void {
    if (end <= start) return
    this.additions++
    const { starts, ends } = this
    let index = 0
    while (index < this.count && ends[index]! + NEAR_WORDS < start) index++
    if (index === this.count || end + NEAR_WORDS < starts[index]!) {
      this.insert(index, start, end)
      return
    }
    starts[index] = Math.min(starts[index]!, start)
    ends[index] = Math.max(ends[index]!, end)
    while (index + 1 < this.count && this.gapAfter(index) <= NEAR_WORDS) this.joinWithNext(index)
  }

  clear(): void {
    this.count = 0
    this.additions = 0
  }

  private insert(index: number, start: number, end: number): void {
    this.starts.copyWithin(index + 1, index, this.count)
    this.ends.copyWithin(index + 1, index, this.count)
    this.starts[index] = start
    this.ends[index] = end
    this.count++
    if (this.count <= MAX_RANGES) return
    let nearest = 0
    for (let other = 1; other + 1 < this.count; other++) {
      if (this.gapAfter(other) < this.gapAfter(nearest)) nearest = other
    }
    this.joinWithNext(nearest)
  }

  private gapAfter(index: number): number {
    return this.starts[index + 1]! - this.ends[index]!
  }

  private joinWithNext(index: number): void {
    this.ends[index] = Math.max(this.ends[index]!, this.ends[index + 1]!)
    this.starts.copyWithin(index + 1, index + 2, this.count)
    this.ends.copyWithin(index + 1, index + 2, this.count)
    this.count--
  }
}

/** A growing run of 32-bit words, seen as floats and as integers. It is always whole lines long. */
export class Words {
  integers = new Uint32Array(LINE_WORDS)
  floats = new Float32Array(this.integers.buffer)
  /** What the renderer has yet to upload. */
  readonly changed = new ChangedRanges()

  /** Makes room for `length` words, keeping what is there. It may replace both arrays. */
  reserve(length: number): void {
    if (length > this.floats.length) this.resize(2 ** Math.ceil(Math.log2(length)))
  }

  resize(length: number): void {
    const integers = new Uint32Array(length)
    integers.set(this.integers.subarray(0, length))
    this.integers = integers
    this.floats = new Float32Array(integers.buffer)
  }

  /** Writes one word, and notes it as changed only if it was something else. */
  setFloat(at: number, value: number): void {
    if (this.floats[at] === Math.fround(value)) return
    this.floats[at] = value
    this.changed.add(at, at + 1)
  }

  /** As `setFloat`. */
  setInteger(at: number, value: number): void {
    if (this.integers[at] === value) return
    this.integers[at] = value
    this.changed.add(at, at + 1)
  }
}
