import type { Accessor, JSX } from '@solid-hud/core/reactive'
import { scaled } from '../theme/scaled'
import type { ThemeTokens } from '../theme/types'
import { fieldOf } from './filters'
import type { RowState } from './virtual-rows'

/** One column of a `Table`. */
export interface TableColumn<Row> {
  /** The row's property, and the column's name in a sort or a filter. */
  key: string
  /** Its heading. */
  label: string
  /** A fixed width, in layout pixels. */
  width?: number | undefined
  /** With no `width`, its share of what the fixed columns leave; 1 by default. */
  flex?: number | undefined
  /**
   * The least layout pixels that it is squeezed or resized to; 48 by default. On a phone, most are squeezed only to
   * 96.
   */
  minWidth?: number | undefined
  /** Decides how it sorts, aligns and is written. By default, that of the first row's value. */
  type?: 'string' | 'number' | 'boolean' | undefined
  /** True by default, if the table is. */
  sortable?: boolean | undefined
  /** Lets the player drag its edge, or pull the triggers on its header. False by default. */
  resizable?: boolean | undefined
  /** Gives the value, in place of the property. */
  value?: ((row: Row) => unknown) | undefined
  /** Makes the cell's content, which can be any widget. */
  render?: ((row: Accessor<Row>, state: RowState) => JSX.Element) | undefined
}

/** The column that a table is sorted by. */
export interface TableSort {
  /** The column's `key`. */
  readonly key: string
  /** `ascending` puts the least value first. */
  readonly direction: 'ascending' | 'descending'
}

export const MIN_WIDTH = 48
/** A phone would squeeze every column until it showed too little to read, so there the table scrolls sooner. */
const MIN_ON_PHONE = 96
/** A heading of up to this many characters, as in a scoreboard, fits the narrowest column. */
const SHORT_HEADING = 3

export const cellValue = <Row>(column: TableColumn<Row>, row: Row): unknown =>
  column.value ? column.value(row) : fieldOf(row, column.key)

export function columnType<Row>(column: TableColumn<Row>, rows: readonly Row[]): string {
  if (column.type) return column.type
  const filled = rows.find((row) => cellValue(column, row) != null)
  return filled === undefined ? 'string' : typeof cellValue(column, filled)
}

/** The least that a flexible column is squeezed to. */
export function leastWidth<Row>(
  column: TableColumn<Row>,
  type: string | undefined,
  isPhone: boolean,
  theme: ThemeTokens,
): number {
  const isCompact = (type === 'number' || type === 'boolean') && String(column.label).length <= SHORT_HEADING
  return column.minWidth ?? scaled(theme, isPhone && !isCompact ? MIN_ON_PHONE : MIN_WIDTH)
}

/** The width of each column in `room`. Flexible ones share what is left, but none goes under its least. */
export function columnWidths<Row>(
  columns: readonly TableColumn<Row>[],
  resized: ReadonlyMap<string, number>,
  room: number,
  least: readonly number[],
): number[] {
  const widths = columns.map(({ key, width }) => resized.get(key) ?? width)
  for (;;) {
    const left = room - widths.reduce((sum: number, width) => sum + (width ?? 0), 0)
    const shares = columns.reduce(
      (sum, { flex = 1 }, index) => sum + (widths[index] === undefined ? flex : 0),
      0,
    )
    const shared = columns.map(({ flex = 1 }, index) => widths[index] ?? ((left * flex) / shares || 0))
    const narrow = shared.findIndex((width, index) => widths[index] === undefined && width < least[index]!)
    if (narrow < 0) return shared
    widths[narrow] = least[narrow]
  }
}

/** A sorted copy. Equal rows keep their order in both directions, and those with no value come last. */
export function sortRows<Row>(
  rows: readonly Row[],
  column: TableColumn<Row>,
  { direction }: TableSort,
  locale: string | undefined,
): Row[] {
  const sign = direction === 'descending' ? -1 : 1
  const type = columnType(column, rows)
  const isText = type !== 'number' && type !== 'boolean'
  const { compare } = new Intl.Collator(locale, { numeric: true })
  const entries = rows.map((row) => {
    const given = cellValue(column, row)
    const value = isText ? String(given) : Number(given)
    return { row, value, missing: Number(given == null || Number.isNaN(value)) }
  })
  entries.sort((a, b) => {
    if (a.missing || b.missing) return a.missing - b.missing
    return (
      sign *
      (isText
        ? compare(a.value as string, b.value as string)
        : (a.value as number) - (b.value as number) || 0)
    )
  })
  return entries.map(({ row }) => row)
}
