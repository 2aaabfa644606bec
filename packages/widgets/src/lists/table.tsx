import { Container, type HudNode, type PressEvent, Shape, Text } from '@solid-hud/core'
import {
  type Accessor,
  Index,
  type JSX,
  Show,
  createMemo,
  createSignal,
  untrack,
} from '@solid-hud/core/reactive'
import { isRightToLeft } from '../authoring/direction'
import { NaturalWidth } from '../authoring/natural-width'
import { type WidgetProps, createParts } from '../authoring/parts'
import { required } from '../authoring/required'
import { createValue } from '../authoring/value'
import { revealSpan } from '../scroll/axis'
import { findControl } from '../scroll/geometry'
import type { ScrollHandle } from '../scroll/scroll-view'
import { GUTTER } from '../scroll/scrollbar'
import { useTheme } from '../theme/context'
import {
  MIN_WIDTH,
  type TableColumn,
  type TableSort,
  cellValue,
  columnType,
  columnWidths,
  sortRows,
} from './columns'
import { type RowFilter, createRowFilter } from './filters'
import { sameItems } from '../identity/same-items'
import { HeaderCell } from './table-header'
import { type RowState, type RowsProps, VirtualRows } from './virtual-rows'

/** The props of `Table`. */
export interface TableProps<Row>
  extends RowsProps<Row>, WidgetProps<'header' | 'headerCell' | 'resizer' | 'row' | 'cell' | 'empty'> {
  columns: readonly TableColumn<Row>[]
  /** Whether a press on a header sorts; true by default. */
  sortable?: boolean | undefined
  /** The sort, when the game holds it. `null` is the order of `rows`. */
  sort?: TableSort | null | undefined
  /** The first sort, when the table holds it. */
  defaultSort?: TableSort | undefined
  onSortChange?: ((sort: TableSort | null) => void) | undefined
  /** Only the rows that meet all of these are shown. */
  filters?: readonly RowFilter[] | undefined
  /** What takes focus; `row` by default. Widgets in cells take it either way. */
  navigation?: 'row' | 'cell' | undefined
  /** The language that text is sorted and numbers are written in. The player's by default. */
  locale?: string | undefined
  /** The player gave a column another width. */
  onColumnResize?: ((key: string, width: number) => void) | undefined
}

const TICK = [
  [0, 6],
  [4, 10],
  [12, 0],
] as const

/** A virtual table with a header that stays in view. */
export function Table<Row>(props: TableProps<Row>): JSX.Element {
  const theme = useTheme()
  const { Root, Part } = createParts('Table', props)
  const [sort, setSort] = createValue<TableSort | null, 'sort'>(props, null, 'sort')
  const [scroll, setScroll] = createSignal<ScrollHandle>()
  const [resized, setResized] = createSignal(new Map<string, number>())
  const [sign, setSign] = createSignal(1)
  const columns = createMemo(required('Table', props, 'columns', []))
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
    return column ? sortRows(filtered(), column, sort()!, props.locale) : filtered()
  })
  // New rows of the same types must not make every cell again.
  const types = createMemo(() => columns().map((column) => columnType(column, allRows())), undefined, {
    equals: sameItems,
  })
  const typeAt = (index: number): string | undefined => types()[index]
  const widths = createMemo(() => columnWidths(columns(), resized(), (scroll()?.x.viewport ?? 0) - GUTTER))
  const sumOf = (count: number): number =>
    widths()
      .slice(0, count)
      .reduce((sum, width) => sum + width, 0)
  const naturalWidth = (): number =>
    columns().reduce((sum, { width = theme.size.medium * 3 }) => sum + width, GUTTER)
  const rowHeight = createMemo(() => props.rowHeight ?? theme.size.medium - theme.space.xs)
  const numbers = createMemo(() => new Intl.NumberFormat(props.locale))

  function sortBy(key: string, node: HudNode, player: number): void {
    const now = sort()
    const next: TableSort = {
      key,
      direction: now?.key === key && now.direction === 'ascending' ? 'descending' : 'ascending',
    }
    setSort(next, node, player)
  }
  function resize({ key, minWidth = MIN_WIDTH }: TableColumn<Row>, wanted: number): void {
    const width = Math.max(minWidth, Math.round(wanted))
    setResized((before) => new Map(before).set(key, width))
    props.onColumnResize?.(key, width)
  }

  function Cell(
    column: Accessor<TableColumn<Row>>,
    index: number,
    row: Accessor<Row>,
    state: RowState,
    press: (event: PressEvent) => void,
  ): JSX.Element {
    const [hasControl, setHasControl] = createSignal(false)
    const takesFocus = (): boolean => props.navigation === 'cell' && !hasControl()
    const content = createMemo(() => {
      const { render } = column()
      if (render) return untrack(() => render(row, state))
      const value = createMemo(() => cellValue(column(), row()))
      if (typeAt(index) === 'boolean') {
        return (
          <Show when={value()}>
            <Shape
              type="line"
              points={TICK}
              stroke={theme.color.success}
              strokeWidth={2}
              accessible={{ role: 'img', label: 'Yes' }}
            />
          </Show>
        )
      }
      return (
        <Text style={{ flexGrow: 1, flexShrink: 1 }}>
          {typeof value() === 'number' ? numbers().format(value() as number) : String(value() ?? '')}
        </Text>
      )
    })
    let node!: HudNode
    return (
      <Part
        name="cell"
        ref={node}
        onPress={takesFocus() ? press : undefined}
        onLayout={() => setHasControl(!!findControl(node))}
        accessible={{ role: 'gridcell' }}
        style={[
          takesFocus() && theme.surface('item'),
          {
            width: widths()[index],
            height: rowHeight(),
            flexDirection: 'row',
            alignItems: 'center',
            paddingInline: theme.space.md,
          },
          typeAt(index) === 'number' && {
            justifyContent: 'flex-end',
            textAlign: 'end',
            fontVariantNumeric: 'tabular-nums',
          },
        ]}
      >
        {content()}
      </Part>
    )
  }

  let root!: HudNode
  return (
    <Root
      ref={root}
      onLayout={() => setSign(isRightToLeft(root) ? -1 : 1)}
      accessible={{ role: 'grid' }}
      style={[theme.text('body'), { flexShrink: 1, whiteSpace: 'nowrap', textOverflow: 'ellipsis' }]}
    >
      <Part
        name="header"
        accessible={{ role: 'row' }}
        style={{
          overflow: 'hidden',
          scrollX: (scroll()?.x.offset ?? 0) * sign(),
          height: rowHeight(),
          borderBottomWidth: 1,
          borderColor: theme.color.border,
          marginBottom: theme.space.xs,
        }}
      >
        {/* Out of the flow, so that wide columns scroll and do not widen the table. */}
        <Container style={{ position: 'absolute', insetBlock: 0, insetInlineStart: 0, flexDirection: 'row' }}>
          <Index each={columns()}>
            {(column, index) => (
              <HeaderCell
                Part={Part}
                label={column().label}
                width={widths()[index] ?? 0}
                alignEnd={typeAt(index) === 'number'}
                direction={sort()?.key === column().key ? sort()?.direction : undefined}
                sortable={column().sortable ?? props.sortable ?? true}
                resizable={column().resizable}
                onSort={(node, player) => sortBy(column().key, node, player)}
                onResize={(width) => resize(column(), width)}
                onFocus={() => revealSpan(scroll()!.x, sumOf(index), widths()[index]!, 0)}
              />
            )}
          </Index>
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
        {(row, state, press) => (
          <Index each={columns()}>{(column, index) => Cell(column, index, row, state, press)}</Index>
        )}
      </VirtualRows>
      <NaturalWidth width={naturalWidth()} />
    </Root>
  )
}
