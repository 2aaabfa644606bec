/** What identifies a row. */
export type RowKey = string | number

/** Where each row starts. Rows are all one height, until some are measured. */
export class RowOffsets {
  private readonly measured = new Map<RowKey, number>()
  private keys: readonly RowKey[] = []
  private estimate = 0
  /** The top of each row and the end of the last, of which the first `known` are up to date. */
  private tops = new Float64Array(1)
  private known = 1

  setRows(keys: readonly RowKey[], indices: ReadonlyMap<RowKey, number>, estimate: number): void {
    for (const key of this.measured.keys()) if (!indices.has(key)) this.measured.delete(key)
    this.keys = keys
    this.estimate = estimate
    this.known = 1
  }

  /** Returns whether the height is news. */
  measure(index: number, height: number): boolean {
    const key = this.keys[index]!
    if (this.measured.get(key) === height) return false
    this.measured.set(key, height)
    this.known = Math.min(this.known, index + 1)
    return true
  }

  top(index: number): number {
    const { keys, measured, estimate } = this
    if (!measured.size) return index * estimate
    if (this.tops.length <= keys.length) [this.tops, this.known] = [new Float64Array(keys.length * 2), 1]
    const { tops } = this
    for (; this.known <= index; this.known++)
      tops[this.known] = tops[this.known - 1]! + (measured.get(keys[this.known - 1]!) ?? estimate)
    return tops[index]!
  }

  /** The last row that starts at or before an offset. */
  indexAt(offset: number): number {
    let low = 0
    for (let high = this.keys.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1
      if (this.top(middle) <= offset) low = middle
      else high = middle - 1
    }
    return low
  }
}
