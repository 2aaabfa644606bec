import { Words } from './words'

/** The words in one row of the table. */
export const ROW_WORDS = 32

/** The words of a group's row that follow its link. All are floats. */
export const GroupRow = {
  /** Its clip's x, y, width and height. */
  RECT: 8,
  /** Its clip's radii, as in a quad. */
  RADII: 12,
  /** How far its content is moved left and up. */
  SCROLL: 16,
  /** The start and the extent of its clip's sweep, in turns. */
  SWEEP: 18,
} as const

/** The words of a step of a colour filter. They leave a group's link and scroll free, so one row can be both. */
export const RecolorRow = {
  /** An integer: the row of the next step, or `NO_ROW`. */
  NEXT: 8,
  /** The twelve floats of a `ColorMatrix`. */
  MATRIX: 20,
} as const

/** The words of a gradient's row. */
export const GradientRow = {
  /** An integer: a `GradientKind`. */
  KIND: 0,
  /** An integer. */
  STOP_COUNT: 1,
  /** Floats: a linear one's direction, or a radial one's centre and radius. */
  GEOMETRY: 4,
  /** For each stop, its offset as a float and its packed colour. */
  STOPS: 8,
} as const

export const STOP_WORDS = 2
export const MAX_STOPS = (ROW_WORDS - GradientRow.STOPS) / STOP_WORDS

export const GradientKind = { LINEAR: 0, RADIAL: 1, CORNERS: 2 } as const

/** Stands for no row. */
export const NO_ROW = 0

/** Rows of what many quads share, or what is too large for one: groups and gradients. */
export class DataTable extends Words {
  private rows = NO_ROW + 1
  private readonly vacant: number[] = []

  /** The caller frees the row, which may still hold what its last user wrote. */
  allocate(): number {
    const row = this.vacant.pop() ?? this.rows++
    this.reserve(this.rows * ROW_WORDS)
    return row
  }

  free(row: number): void {
    if (row !== NO_ROW) this.vacant.push(row)
  }
}
