import { Container, type HudNode, type PressEvent, type StyleProp, useHud } from '@solid-hud/core'
import {
  type Accessor,
  For,
  type JSX,
  Show,
  bind,
  createMemo,
  createSignal,
  untrack,
  watch,
} from '@solid-hud/core/reactive'
import type { ActionEvent, Rect } from '@solid-hud/nav'
import { clamp } from '@solid-hud/nav/common'
import { giveHandle } from '../authoring/handle'
import { isCollapsed } from '../authoring/measure'
import type { Parts } from '../authoring/parts'
import { useServedPlayer } from '../authoring/player'
import { followKey } from '../identity/keyed'
import { revealSpan } from '../scroll/axis'
import { AnchoredView, type ScrollHandle } from '../scroll/scroll-view'
import { GUTTER } from '../scroll/scrollbar'
import { withAlpha } from '../theme/alpha'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'
import { createKeyedRows } from './keyed-rows'
import type { RowKey } from './row-offsets'
import { createRowsInUse } from './rows-in-use'
import { type SelectionProps, createSelection } from './selection'
import { createVirtualWindow } from './virtual-window'

/** Moves a list or a table. */
export interface RowsHandle {
  /** Reads and moves the view that the rows scroll in. */
  readonly scroll: ScrollHandle
  /** Scrolls a row into view. */
  reveal(key: RowKey): void
  /** Scrolls a row into view, and gives it focus. */
  focus(key: RowKey, player?: number): void
}

/** What is known of a row that is alive. Both are reactive. */
export interface RowState {
  /** Its place among the rows on show, from 0. */
  readonly index: number
  /** Whether it is in the selection. */
  readonly selected: boolean
}

/** What `List` and `Table` share. */
export interface RowsProps<Row> extends SelectionProps {
  /** The data, with an item for each row. */
  rows: readonly Row[]
  /** Gives the string or number that identifies a row through sorting and updates. No two rows may share one. */
  rowKey: (row: Row) => RowKey
  /**
   * The height of every row, in layout pixels. Without it a `List` measures each row, and a `Table` follows the theme.
   */
  rowHeight?: number | undefined
  /** Shown when there are no rows. */
  empty?: JSX.Element
  /** A row was pressed, by any device. */
  onRowPress?: ((row: Row, event: PressEvent) => void) | undefined
  /** Receives an object that scrolls to a row, or focuses it. */
  handle?: ((handle: RowsHandle) => void) | undefined
}

/** What a table's cells need of their row. */
export interface RowTools {
  press(event: PressEvent): void
}

interface VirtualRowsProps<Row> extends Pick<Parts<'row' | 'empty'>, 'Part'> {
  name: 'List' | 'Table'
  given: RowsProps<Row>
  rows: readonly Row[]
  /** Without it, rows are measured. */
  rowHeight: number | undefined
  estimate?: number | undefined
  sticks?: boolean | undefined
  /** The width of a row, where that is not the view's. */
  width?: number | undefined
  rowsTakeFocus: boolean
  /** Whether every row has a place for focus. If not, the view takes it while its rows have none. */
  hasStops: boolean
  rowStyle?: StyleProp
  onScrollHandle?: (scroll: ScrollHandle) => void
  children: (row: Accessor<Row>, state: RowState, tools: RowTools) => JSX.Element
}

/** A list with no height of its own is as high as its rows, up to this. */
const NATURAL_HEIGHT = 320

/** The scrolling body of a list or a table. Only the rows in view, and those in use, have nodes. */
export function VirtualRows<Row>(props: VirtualRowsProps<Row>): JSX.Element {
  const hud = useHud()
  const theme = useTheme()
  const { given, Part } = props
  const keyed = createKeyedRows(
    props.name,
    () => props.rows,
    () => given.rowKey,
  )
  const selection = createSelection(given, keyed)
  const [scroll, setScroll] = createSignal<ScrollHandle>()
  const inUse = createRowsInUse<RowKey>()
  const servedPlayer = useServedPlayer()
  let body!: HudNode
  const rowsWindow = createVirtualWindow({
    keyed,
    axis: () => scroll()?.y,
    height: () => Math.max(1, props.rowHeight || props.estimate || theme.size.medium),
    measures: () => !props.rowHeight,
    sticks: () => props.sticks,
    pinned: inUse.keys,
  })
  const width = createMemo(
    () => props.width ?? Math.max(0, (scroll()?.x.viewport ?? 0) - scaled(theme, GUTTER)),
  )

  function reveal(key: RowKey): void {
    const index = keyed().indices.get(key)
    if (index !== undefined)
      revealSpan(scroll()!.y, rowsWindow.top(index), rowsWindow.top(index + 1) - rowsWindow.top(index), 0)
  }
  function focus(key: RowKey, player = servedPlayer()): void {
    if (!keyed().indices.has(key)) return
    reveal(key)
    inUse.focus(key, player)
  }

  // A focused row that sorting has put among other rows takes the view with it. One that has only been pushed along does not.
  watch(keyed, (now, before) => {
    for (const [player, key] of inUse.focused()) {
      if (!before || !hud.focus.isVisible(player) || !body.contains(hud.focus.current(player))) continue
      const [was, is] = [before.indices.get(key) ?? NaN, now.indices.get(key) ?? NaN]
      if (was !== is && [-1, 1].every((side) => before.keys[was + side] !== now.keys[is + side])) reveal(key)
    }
  })

  /** The triggers move a page at a time. */
  function onAction({ action, phase, player, device }: ActionEvent): boolean {
    const index = keyed().indices.get(inUse.focused().get(player)!)
    if (index === undefined || device.mode !== 'gamepad' || (action !== 'hotkey3' && action !== 'hotkey4'))
      return false
    const offset = rowsWindow.top(index) + scroll()!.y.viewport * (action === 'hotkey3' ? -1 : 1)
    if (phase === 'press')
      focus(keyed().keys[rowsWindow.indexAt(clamp(offset, 0, rowsWindow.total()))]!, player)
    return true
  }

  function RowView(key: RowKey): JSX.Element {
    const [row, index] = followKey(keyed, key)
    const { ref, onFocusIn } = inUse.propsOf(key)
    let node!: HudNode
    const selected = createMemo(() => selection.has(key))
    const selects = (): boolean => (given.selection ?? 'none') !== 'none'
    function press(event: PressEvent): void {
      const pressed = row()
      selection.press(key, event)
      given.onRowPress?.(pressed, event)
    }
    function measure(box: Rect): void {
      if (!isCollapsed(node, box)) rowsWindow.measure(index(), box.height)
    }
    return (
      <Part
        name="row"
        ref={(made) => {
          node = made
          ref(node)
          // Far down a long list, Yoga's floats could not hold a row's place exactly.
          bind(
            () => rowsWindow.top(Math.min(index(), keyed().keys.length)),
            (top) => node.set('translateY', top),
          )
        }}
        focusable={props.rowsTakeFocus}
        onPress={selects() || given.onRowPress ? press : undefined}
        onFocusIn={onFocusIn}
        onLayout={props.rowHeight ? undefined : measure}
        accessible={{
          role: props.name === 'Table' ? 'row' : selects() ? 'option' : 'listitem',
          selected: selects() ? selected() : undefined,
        }}
        style={[
          (props.rowsTakeFocus || selects()) && theme.surface('item'),
          { position: 'absolute', top: 0, width: width(), height: props.rowHeight, justifyContent: 'center' },
          props.rowStyle,
          selected() && {
            backgroundColor: withAlpha(theme.color.accent, 0.2),
            borderColor: theme.color.accent,
            focused: { backgroundColor: withAlpha(theme.color.accent, 0.28) },
          },
        ]}
      >
        {inUse.provide(key, () =>
          props.children(
            row,
            {
              get index() {
                return index()
              },
              get selected() {
                return selected()
              },
            },
            { press },
          ),
        )}
      </Part>
    )
  }

  return (
    <AnchoredView
      anchor={rowsWindow.anchor}
      axis={props.width ? 'both' : 'vertical'}
      scrollbar="overlay"
      contentHeight={rowsWindow.total()}
      contentWidth={props.width}
      style={{ flexGrow: 1 }}
      focusable={props.hasStops ? false : undefined}
      onAction={onAction}
      onFocusOut={({ player, related }) => {
        if (related && !body.contains(related)) inUse.leave(player)
      }}
      handle={(handle) => {
        setScroll(handle)
        props.onScrollHandle?.(handle)
        giveHandle(given, {
          scroll: handle,
          reveal: (key) => untrack(() => reveal(key)),
          focus: (key, player) => untrack(() => focus(key, player)),
        })
      }}
    >
      <Container style={{ height: Math.min(rowsWindow.total(), scaled(theme, NATURAL_HEIGHT)) }}>
        {/* A fixed size keeps the layout of rows that come and go from reaching the rest of the HUD. */}
        <Container ref={body} style={{ width: width(), height: 0 }}>
          <For each={rowsWindow.alive()}>{RowView}</For>
        </Container>
      </Container>
      <Show when={!keyed().keys.length && 'empty' in given}>
        <Part
          name="empty"
          style={[
            theme.text('caption'),
            {
              width: props.width,
              flexGrow: 1,
              padding: theme.space.lg,
              alignItems: 'center',
              justifyContent: 'center',
            },
          ]}
        >
          {given.empty}
        </Part>
      </Show>
    </AnchoredView>
  )
}
