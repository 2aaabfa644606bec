import { type HudNode, useHud } from '@solid-hud/core'
import { type Accessor, untrack, watch } from '@solid-hud/core/reactive'

/** What each tag of a message gave, inner tags first. */
export type TagResults = readonly { readonly name: string; readonly result: unknown }[]

function nodeOf(result: unknown): HudNode | undefined {
  if (typeof result === 'function') return nodeOf(untrack(result as () => unknown))
  if (Array.isArray(result)) return result.map(nodeOf).find((node) => node)
  return 'contains' in Object(result) ? (result as HudNode) : undefined
}

/** A new wording makes a message's tags again. A player who was on a link goes to the new one of the same name. */
export function keepTagFocus(tags: Accessor<TagResults>): void {
  const { focus, input } = useHud()
  /** By player: the tag's name, and which of those with that name it is. */
  const held = new Map<number, { name: string; index: number }>()
  const named = (all: TagResults, name: string): TagResults => all.filter((tag) => tag.name === name)

  function read(): { all: TagResults; focused: Map<number, HudNode | undefined> } {
    const all = tags()
    const players = all.length ? input.devices.flatMap((device) => device.players) : []
    return { all, focused: new Map(players.map((player) => [player, focus.current(player)])) }
  }
  watch(read, ({ all, focused }, before) => {
    if (all !== before?.all) {
      for (const [player, { name, index }] of held) nodeOf(named(all, name)[index]?.result)?.focus(player)
      return
    }
    held.clear()
    for (const [player, node] of focused) {
      const tag = all.find(({ result }) => nodeOf(result)?.contains(node))
      if (tag) held.set(player, { name: tag.name, index: named(all, tag.name).indexOf(tag) })
    }
  })
}
