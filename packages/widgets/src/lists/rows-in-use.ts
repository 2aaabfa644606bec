import type { HudFocusEvent, HudNode } from '@solid-hud/core'
import {
  type Accessor,
  type JSX,
  afterMount,
  createMemo,
  createSignal,
  onCleanup,
  provide,
  untrack,
} from '@solid-hud/core/reactive'
import { type Retain, RetainContext, useRetain } from '../authoring/keep-alive'

/** The rows of a virtual widget that must stay alive out of view. */
export interface RowsInUse<Key> {
  /** Those that hold focus, and those that something inside has retained. */
  keys: Accessor<readonly Key[]>
  /** Makes a row's content, which can then retain the row. */
  provide(key: Key, content: () => JSX.Element): JSX.Element
  /** What a row's outer node needs. */
  propsOf(key: Key): { ref(node: HudNode): void; onFocusIn(event: HudFocusEvent): void }
  /** Brings a row to life if need be, and gives it focus. */
  focus(key: Key, player: number): void
  /** The player's focus has moved on to something outside the rows. */
  leave(player: number): void
  /** By player, the row that their focus was last in. */
  focused: Accessor<ReadonlyMap<number, Key>>
}

export function createRowsInUse<Key>(): RowsInUse<Key> {
  const retainOuter = useRetain()
  /** A row stays here while a dialog or another screen has the focus, so that focus can come back to it. */
  const [focused, setFocused] = createSignal<ReadonlyMap<number, Key>>(new Map())
  const [retained, setRetained] = createSignal<readonly { key: Key }[]>([])
  const nodes = new Map<Key, HudNode>()
  /** The players who wait for their row to be made. */
  const waiting = new Set<number>()

  function pin(player: number, key: Key): void {
    if (untrack(focused).get(player) !== key) setFocused((all) => new Map(all).set(player, key))
  }
  const retainerOf =
    (key: Key): Retain =>
    () => {
      const claim = { key }
      const releaseOuter = retainOuter()
      setRetained((all) => [...all, claim])
      return () => {
        setRetained((all) => all.filter((other) => other !== claim))
        releaseOuter()
      }
    }

  return {
    keys: createMemo(() => [...focused().values(), ...retained().map(({ key }) => key)]),
    provide: (key, content) => provide(RetainContext, retainerOf(key), () => untrack(content)),
    propsOf: (key) => ({
      ref(node) {
        nodes.set(key, node)
        onCleanup(() => nodes.get(key) === node && nodes.delete(key))
        for (const player of waiting)
          if (untrack(focused).get(player) === key && waiting.delete(player))
            afterMount(() => node.focus(player))
      },
      onFocusIn({ player }) {
        waiting.delete(player)
        pin(player, key)
      },
    }),
    focus(key, player) {
      const node = nodes.get(key)
      if (!node) waiting.add(player)
      pin(player, key)
      node?.focus(player)
    },
    leave: (player) => setFocused((all) => new Map([...all].filter(([other]) => other !== player))),
    focused,
  }
}
