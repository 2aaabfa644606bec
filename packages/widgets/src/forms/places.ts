import { type HudNode, useHud } from '@solid-hud/core'
import { type Accessor, afterMount, createSignal, onCleanup, watch } from '@solid-hud/core/reactive'
import { type Entry, type Outline, lineage } from './outline'

/** Which tabs are open, and where focus is. */
export interface Places {
  /** The key of the tab last chosen in some `tabs`. Reactive. */
  chosenTab(tabs: Entry): string | undefined
  openTab(tab: Entry): void
  /** Opens the tabs that hold a field, and gives it focus. */
  reveal(entry: Entry, player: number): void
  /** Notes a field's node for as long as the calling component lives. */
  mount(key: string, node: HudNode): void
  /** Notes the field that a player's focus has entered. */
  enter(key: string, player: number, control: HudNode): void
  /** Notes whose focus is in which field. Call it just before a new schema removes any node. */
  remember(): void
  /** Gives that focus back after each new schema. */
  follow(outline: Accessor<Outline>): void
}

export function createPlaces(): Places {
  const hud = useHud()
  const [tabs, setTabs] = createSignal<ReadonlyMap<string, string>>(new Map())
  const nodes = new Map<string, HudNode>()
  const entered = new Map<number, { key: string; control: HudNode }>()
  /** The players who wait for a field to be mounted. */
  const waiting = new Map<number, string>()

  function openTab({ parent, key }: Entry): void {
    if (tabs().get(parent!.key) !== key) setTabs(new Map(tabs()).set(parent!.key, key))
  }
  function reveal(entry: Entry, player: number): void {
    const node = nodes.get(entry.key)
    if (!node) waiting.set(player, entry.key)
    else if (!node.contains(hud.focus.current(player))) node.focus(player)
    for (const each of lineage(entry)) if (each.parent?.node.type === 'tabs') openTab(each)
  }

  return {
    openTab,
    reveal,
    chosenTab: ({ key }) => tabs().get(key),
    mount(key, node) {
      nodes.set(key, node)
      onCleanup(() => nodes.get(key) === node && nodes.delete(key))
      for (const [player, wanted] of waiting)
        if (wanted === key && waiting.delete(player)) afterMount(() => node.focus(player))
    },
    enter(key, player, control) {
      waiting.delete(player)
      entered.set(player, { key, control })
    },
    remember() {
      for (const [player, { control }] of entered)
        if (hud.focus.current(player) !== control) entered.delete(player)
    },
    follow: (outline) =>
      watch(outline, ({ entries }) => {
        const held = [...entered]
        afterMount(() => {
          for (const [player, { key }] of held) if (entries.has(key)) reveal(entries.get(key)!, player)
        })
      }),
  }
}
