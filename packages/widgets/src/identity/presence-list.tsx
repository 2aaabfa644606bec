import { type Easing, type HudNode, type PlainStyle, Presence, type StyleProp } from '@solid-hud/core'
import {
  type Accessor,
  For,
  type JSX,
  createMemo,
  createSignal,
  onCleanup,
  untrack,
} from '@solid-hud/core/reactive'
import { type WidgetProps, createParts } from '../authoring/parts'
import { followKey } from './keyed'
import { byKey, matchItems } from './match-items'
import { sameItems } from './same-items'

/** The props of `PresenceList`. Its `style` lays the rows out, in a column by default. */
export interface PresenceListProps<Item> extends WidgetProps<never> {
  /** The items, in order. */
  each: readonly Item[] | undefined
  /** Gives what an item is known by from one list to the next. The item itself by default. */
  itemKey?: ((item: Item) => unknown) | undefined
  /** The look that a row enters from; `{ opacity: 0 }` by default. */
  enter?: PlainStyle | undefined
  /** The look that a row leaves to; `enter` by default. With `height: 0` or `width: 0`, it folds away. */
  exit?: PlainStyle | undefined
  /** The milliseconds that entering, leaving and making room each take; 200 by default. */
  duration?: number | undefined
  /** How the change speeds up and slows down; `out` by default. */
  easing?: Easing | undefined
  /** Whether the rows that are there at first enter too. False by default. */
  appear?: boolean | undefined
  /** The style of the box around each row's content. */
  rowStyle?: StyleProp | ((item: Item, index: number) => StyleProp)
  /** Makes a row's content, once. A row that is leaving keeps its last item and index. */
  children: (item: Accessor<Item>, index: Accessor<number>) => JSX.Element
}

const DEFAULT_DURATION_MS = 200

interface Row<Item> {
  item: Item
  /** Whether it was in the first list. */
  readonly isFirst: boolean
  /** Whether it has finished entering, and whether it has finished leaving. */
  isSettled: boolean
  isGone: boolean
}

interface Rows<Item> {
  /** Those that are leaving are here too, each after the row that it followed. */
  readonly all: readonly Row<Item>[]
  readonly items: readonly Item[]
  readonly indices: ReadonlyMap<Row<Item>, number>
}

function nextRows<Item>(
  before: Rows<Item> | undefined,
  items: Item[],
  keyOf: (item: Item) => unknown,
): Rows<Item> {
  const old = before?.all.filter((row) => !row.isGone) ?? []
  const oldItems = old.map((row) => row.item)
  const present = matchItems(oldItems, items, byKey(keyOf)).map((from, index): Row<Item> => {
    const item = items[index]!
    return Object.assign(
      from === undefined ? { isFirst: !before, isSettled: false, isGone: false } : old[from]!,
      { item },
    )
  })
  const indices = new Map(present.map((row, index) => [row, index]))
  const followers = new Map<Row<Item> | undefined, Row<Item>[]>([[undefined, []]])
  let leader: Row<Item> | undefined
  for (const row of old) {
    if (indices.has(row)) leader = row
    if (indices.has(row)) followers.set(row, [])
    else followers.get(leader)!.push(row)
  }
  const all = [
    ...followers.get(undefined)!,
    ...present.flatMap((row) => [row, ...(followers.get(row) ?? [])]),
  ]
  return { all, items, indices }
}

const folds = (look: PlainStyle | undefined): boolean =>
  (look?.height ?? look?.width ?? look?.maxHeight ?? look?.maxWidth) !== undefined

/** A keyed list whose rows animate in and out, while the others glide to make room. */
export function PresenceList<Item>(props: PresenceListProps<Item>): JSX.Element {
  const { Root } = createParts('PresenceList', props)
  const [endings, setEndings] = createSignal(0)
  const rows = createMemo((before?: Rows<Item>) => {
    endings()
    return nextRows(before, [...(props.each ?? [])], props.itemKey ?? ((item) => item))
  })
  const all = createMemo(() => rows().all, [], { equals: sameItems })
  const duration = (): number => props.duration ?? DEFAULT_DURATION_MS
  // While a row folds, layout moves the others a little in each frame, and a glide would lag behind that.
  const isFolding = createMemo(() => {
    const { all: list, items } = rows()
    const leaves = list.length > items.length && folds(props.exit ?? props.enter)
    return leaves || (folds(props.enter) && list.some((row) => !row.isSettled))
  })
  const glide = (): StyleProp =>
    !isFolding() && { layoutTransition: { duration: duration(), easing: props.easing } }

  function renderRow(row: Row<Item>): JSX.Element {
    const [item, index] = followKey(rows, row)
    const isPresent = createMemo(() => rows().indices.has(row))
    let node: HudNode | undefined

    /** A row that leaves gives up its room at once. A glide that never starts keeps it where it was. */
    const pinned = createMemo((): StyleProp => {
      if (isPresent() || !node || untrack(() => folds(props.exit ?? props.enter))) return undefined
      const { width, height } = node.layout
      return {
        position: 'absolute',
        width,
        height,
        layoutTransition: { delay: untrack(duration), duration: 0 },
      }
    })
    const own = (): StyleProp =>
      typeof props.rowStyle === 'function' ? props.rowStyle(item(), index()) : props.rowStyle

    function renderContent(): JSX.Element {
      // A row that comes and goes between two frames ends with no exit to hear of.
      onCleanup(() => {
        row.isGone = true
        setEndings((count) => count + 1)
      })
      return props.children(item, index)
    }

    return (
      <Presence
        ref={(made) => {
          node = made
        }}
        when={isPresent()}
        enter={props.enter}
        exit={props.exit}
        duration={row.isFirst && !props.appear && !row.isSettled && isPresent() ? 0 : duration()}
        easing={props.easing}
        onEntered={() => {
          row.isSettled = true
          if (folds(props.enter)) setEndings((count) => count + 1)
        }}
        style={[glide(), own(), pinned()]}
      >
        {untrack(renderContent)}
      </Presence>
    )
  }

  return (
    <Root>
      <For each={all()}>{(row) => untrack(() => renderRow(row))}</For>
    </Root>
  )
}
