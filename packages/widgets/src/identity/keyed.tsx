import { type Accessor, For, type JSX, createMemo, untrack } from '@solid-hud/core/reactive'
import { type Identity, matchItems } from './match-items'
import { sameItems } from './same-items'

/** A list whose items each have a key that stays with them from one version of the list to the next. */
export interface KeyedList<Item> {
  readonly items: readonly Item[]
  readonly keys: readonly number[]
  readonly indices: ReadonlyMap<number, number>
}

/** Follows a list's items through its changes. */
export function createKeyedList<Item>(
  source: Accessor<readonly Item[]>,
  identity: Identity<Item>,
): Accessor<KeyedList<Item>> {
  let lastKey = 0
  return createMemo((before?: KeyedList<Item>) => {
    // A store changes its array in place, and the old order is needed for the next comparison.
    const items = [...source()]
    const keys = matchItems(before?.items ?? [], items, identity).map((from) =>
      from === undefined ? ++lastKey : before!.keys[from]!,
    )
    return { items, keys, indices: new Map(keys.map((key, index) => [key, index])) }
  })
}

/** The item that a key stands for, and its place. One that has just been removed keeps both until it is disposed. */
export function followKey<Key, Item>(
  list: Accessor<{ readonly items: readonly Item[]; readonly indices: ReadonlyMap<Key, number> }>,
  key: Key,
): [item: Accessor<Item>, index: Accessor<number>] {
  const index = createMemo((before?: number) => list().indices.get(key) ?? before ?? 0)
  const item = createMemo((before?: Item) => {
    const at = list().indices.get(key)
    return at === undefined ? before! : list().items[at]!
  })
  return [item, index]
}

interface KeyedProps<Item> {
  each: readonly Item[]
  /** It is read once. */
  by: Identity<NoInfer<Item>>
  children: (item: Accessor<Item>, index: Accessor<number>) => JSX.Element
}

/** Makes each item's content once. Focus, a press and a popup then stay with the item, wherever it moves. */
export function Keyed<Item>(props: KeyedProps<Item>): JSX.Element {
  const list = createKeyedList(() => props.each, props.by)
  const keys = createMemo(() => list().keys, [], { equals: sameItems })
  return <For each={keys()}>{(key) => untrack(() => props.children(...followKey(list, key)))}</For>
}
