import { Words } from './quads'

/** The words in one row of the table. */
export const ROW_WORDS = 32

/**
 * What is too large for a quad. Row 0 stands for none.
 *
 * A clip is its inverse matrix (6), its parent's row, a spare, its rectangle (4) and its radii (4).
 * A gradient is its kind, its number of stops, two spares, its geometry (4), and an offset and a colour for each stop.
 */
export class DataTable extends Words {
  changed = true
  rows = 1
  private readonly vacant: number[] = []

  /** The caller frees the row. */
  allocate(): number {
    const row = this.vacant.pop() ?? this.rows++
    this.reserve(this.rows * ROW_WORDS)
    return row
  }

  free(row: number): void {
    if (row) this.vacant.push(row)
  }

  write(row: number, values: readonly number[]): void {
    this.floats.set(values, row * ROW_WORDS)
    this.changed = true
  }
}
