import { Container, type HudNode, useHud } from '@solid-hud/core'
import { For, type JSX, createMemo, createSignal } from '@solid-hud/core/reactive'
import { isRightToLeft } from '../authoring/direction'
import { NARROW } from '../authoring/narrow'
import { NaturalWidth } from '../authoring/natural-width'
import { type WidgetProps, createParts } from '../authoring/parts'
import { required } from '../authoring/required'
import { createValue } from '../authoring/value'
import { createKeyedList, followKey } from '../identity/keyed'
import { byKey } from '../identity/match-items'
import { revealSpan } from '../scroll/axis'
import type { ScrollHandle } from '../scroll/scroll-view'
import { GUTTER } from '../scroll/scrollbar'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'
import {
  MIN_WIDTH,
  type TableColumn,
  type TableSort,
  cellValue,
  columnType,
  columnWidths,
  leastWidth,
  sortRows,
} from './columns'
import { type RowFilter, createRowFilter } from './filters'
import { sameItems } from '../identity/same-items'
import { numberFormat, useLang } from '../locale/numbers'
import { GIVES_WAY, useTextRoom } from '../theme/text-room'
import { TableCell } from './table-cell'
import { HeaderCell } from './table-header'
import { type RowsProps, VirtualRows } from './virtual-rows'

/** The props of `Table`. */
export interface TableProps<Row>
  extends RowsProps<Row>, WidgetProps<'header' | 'headerCell' | 'resizer' | 'row' | 'cell' | 'empty'> {
  /** The columns, in order. */
  columns: readonly TableColumn<Row>[]
  /** Whether a press on a header sorts; true by default. */
  sortable?: boolean | undefined
  /** The sort, when the game holds it. `null` is the order of `rows`. */
  sort?: TableSort | null | undefined
  /** The first sort, when the table holds it. */
  defaultSort?: TableSort | undefined
  /** The player pressed a heading, which changed the order. */
  onSortChange?: ((sort: TableSort | null) => void) | undefined
  /** Only the rows that meet all of these are shown. */
  filters?: readonly RowFilter[] | undefined
  /** What takes focus; `row` by default. Widgets in cells take it either way. */
  navigation?: 'row' | 'cell' | undefined
  /** The language that text is sorted and numbers are written in. Its `lang` by default. */
  locale?: string | undefined
  /** The player gave a column another width. */
  onColumnResize?: ((key: string, width: number) => void) | undefined
}

/**
 * Shows any number of rows in columns that the player can sort. It makes nodes only for the rows in view, and its
 * header stays in place.
 *
 * @example
 * ```tsx
 * <Table rows={quests()} rowKey={(quest) => quest.id} columns={[{ key: 'title', label: 'Quest' }]} />
 * ```
 */
export function Table<Row>(props: TableProps<Row>): JSX.Element {
  const { screen } = useHud()
  const theme = useTheme()
  const room = useTextRoom()
  const { Root, Part } = createParts('Table', props)
  const [sort, setSort] = createValue<TableSort | null, 'sort'>(props, null, 'sort')
  const [scroll, setScroll] = createSignal<ScrollHandle>()
  const [resized, setResized] = createSignal(new Map<string, number>())
  const [root, setRoot] = createSignal<HudNode>()
  const inherited = useLang(root)
  const lang = createMemo(() => props.locale ?? inherited())
  const columns = createMemo(required('Table', props, 'columns', []))
  const keyedColumns = createKeyedList(
    columns,
    byKey((column: TableColumn<Row>) => column.key),
  )
  const columnKeys = createMemo(() => keyedColumns().keys, [], { equals: sameItems })
  const columnOf = (key: string | undefined): TableColumn<Row> | undefined =>
    columns().find((column) => column.key === key)
  const allRows = createMemo(() => props.rows ?? [])
  const filtered = createMemo(() => {
    if (!props.filters?.length) return allRows()
    return allRows().filter(
      createRowFilter(props.filters, (row, key) => cellValue(columnOf(key) ?? { key, label: '' }, row)),
    )
  })
  const rows = createMemo(() => {
    const column = columnOf(sort()?.key)
    return column ? sortRows(filtered(), column, sort()!, lang()) : filtered()
  })
  // New rows of the same types must not make every cell again.
  const types = createMemo(() => columns().map((column) => columnType(column, allRows())), undefined, {
    equals: sameItems,
  })
  const typeAt = (index: number): string | undefined => types()[index]
  const isPhone = createMemo(() => screen.width < scaled(theme, NARROW))
  const widths = createMemo(() => {
    const least = columns().map(
      (column, index) => leastWidth(column, typeAt(index), isPhone(), theme) * room.growth(),
    )
    return columnWidths(columns(), resized(), (scroll()?.x.viewport ?? 0) - scaled(theme, GUTTER), least)
  })
  const sumOf = (count: number): number =>
    widths()
      .slice(0, count)
      .reduce((sum, width) => sum + width, 0)
  const naturalWidth = (): number =>
    columns().reduce((sum, { width = theme.size.medium * 3 }) => sum + width, scaled(theme, GUTTER))
  const rowHeight = createMemo(() => props.rowHeight ?? room.height(theme.size.medium - theme.space.xs))
  const numbers = createMemo(() => numberFormat(lang(), 'grouped'))

  function sortBy(key: string, node: HudNode, player: number): void {
    const now = sort()
    const next: TableSort = {
      key,
      direction: now?.key === key && now.direction === 'ascending' ? 'descending' : 'ascending',
    }
    setSort(next, node, player)
  }
  function resize({ key, minWidth = scaled(theme, MIN_WIDTH) }: TableColumn<Row>, wanted: number): void {
    const width = Math.max(minWidth, Math.round(wanted))
    setResized((before) => new Map(before).set(key, width))
    props.onColumnResize?.(key, width)
  }

  return (
    <Root
      ref={setRoot}
      accessible={{ role: 'grid' }}
      style={[
        theme.text('body'),
        GIVES_WAY,
        { flexShrink: 1, whiteSpace: 'nowrap', textOverflow: 'ellipsis' },
      ]}
    >
      <Part
        name="header"
        accessible={{ role: 'row' }}
        style={{
          overflow: 'scroll',
          scrollX: (scroll()?.x.offset ?? 0) * (isRightToLeft(root()) ? -1 : 1),
          height: rowHeight(),
          borderBottomWidth: 1,
          borderColor: theme.color.border,
          marginBottom: theme.space.xs,
        }}
      >
        {/* Out of the flow, so that wide columns scroll and do not widen the table. */}
        <Container style={{ position: 'absolute', insetBlock: 0, insetInlineStart: 0, flexDirection: 'row' }}>
          <For each={columnKeys()}>
            {(key) => {
              const [column, index] = followKey(keyedColumns, key)
              return (
                <HeaderCell
                  Part={Part}
                  label={column().label}
                  width={widths()[index()] ?? 0}
                  alignEnd={typeAt(index()) === 'number'}
                  direction={sort()?.key === column().key ? sort()?.direction : undefined}
                  sortable={column().sortable ?? props.sortable ?? true}
                  resizable={column().resizable}
                  onSort={(node, player) => sortBy(column().key, node, player)}
                  onResize={(width) => resize(column(), width)}
                  onReveal={() => revealSpan(scroll()!.x, sumOf(index()), widths()[index()] ?? 0, 0)}
                  start={sumOf(index())}
                  room={scroll()?.x.viewport ?? 0}
                />
              )
            }}
          </For>
        </Container>
      </Part>
      <VirtualRows
        name="Table"
        Part={Part}
        given={props}
        rows={rows()}
        rowHeight={rowHeight()}
        width={sumOf(Infinity)}
        rowsTakeFocus={props.navigation !== 'cell'}
        hasStops
        rowStyle={{ flexDirection: 'row', justifyContent: 'flex-start', alignItems: 'center' }}
        onScrollHandle={setScroll}
      >
        {(row, state, tools) => (
          <For each={columnKeys()}>
            {(key) => {
              const [column, index] = followKey(keyedColumns, key)
              return (
                <TableCell
                  Part={Part}
                  column={column}
                  row={row}
                  state={state}
                  tools={tools}
                  type={typeAt(index())}
                  width={widths()[index()]}
                  height={rowHeight()}
                  isStop={props.navigation === 'cell'}
                  numbers={numbers()}
                />
              )
            }}
          </For>
        )}
      </VirtualRows>
      <NaturalWidth width={naturalWidth()} />
    </Root>
  )
}
