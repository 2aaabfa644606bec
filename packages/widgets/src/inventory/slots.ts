import { type HudNode, useHud } from '@solid-hud/core'
import { type Accessor, createContext, onCleanup, watch } from '@solid-hud/core/reactive'
import { useDragState } from '../drag-drop/provider'
import {
  type CarriedItem,
  type InventoryContents,
  type InventoryItem,
  type InventoryMove,
  type SlotAddress,
  countOf,
  isSameSlot,
  itemAt,
} from './moves'
import { snapshotOf, traceStack } from './trace'

/** What a slot's carry holds. */
export interface Payload extends CarriedItem {
  /** The slots of the inventory that it is from. */
  readonly owner: Slots
}

/** A slot that is mounted. */
export interface Slot {
  readonly node: HudNode
  readonly address: SlotAddress
  fits(item: InventoryItem): boolean
  /** Gives focus to another slot of its grid, which may have to be made first. */
  focusSibling: ((index: number, player: number) => void) | undefined
}

/** The mounted slots of one inventory, whose focus and carries follow their stacks when the game moves those. */
export interface Slots {
  /** Notes a slot until the calling computation ends. */
  add(slot: Slot): void
  at(address: SlotAddress): readonly Slot[]
  /** Notes the slot that a player's focus has entered. */
  enter(player: number, slot: Slot): void
  /**
   * The player put something down where their focus is, so it stays there and does not follow what was displaced.
   * Anyone else who was carrying the same stack has lost it.
   */
  dropped(player: number, move: InventoryMove): void
  /** What is being carried from this inventory. Reactive. */
  carried(): Payload[]
}

/** What a grid gives its slots as their `focusSibling`. */
export const GridContext = /* @__PURE__ */ createContext<Slot['focusSibling']>()

const keyOf = ({ group, index }: SlotAddress): string => `${index} ${group}`

export function createSlots(contents: Accessor<InventoryContents>): Slots {
  const hud = useHud()
  const drag = useDragState()
  const mounted = new Map<string, Slot[]>()
  const focused = new Map<number, { slot: Slot; stays: boolean }>()
  const isOwn = (data: unknown): data is Payload => (data as Payload | undefined)?.owner === slots

  const slots: Slots = {
    at: (address) => mounted.get(keyOf(address)) ?? [],
    add(slot) {
      const key = keyOf(slot.address)
      mounted.set(key, [...slots.at(slot.address), slot])
      onCleanup(() => {
        const others = slots.at(slot.address).filter((other) => other !== slot)
        if (others.length) mounted.set(key, others)
        else mounted.delete(key)
      })
    },
    enter: (player, slot) => focused.set(player, { slot, stays: false }),
    dropped(player, { from, item, count }) {
      const place = focused.get(player)
      if (place) place.stays = true
      if (count < countOf(item)) return
      for (const carry of drag.carries()) {
        const payload = carry.data()
        if (isOwn(payload) && isSameSlot(payload.from, from)) drag.end(carry)
      }
    },
    carried: () =>
      drag
        .carries()
        .map((carry) => carry.data())
        .filter(isOwn),
  }

  function followCarries(before: InventoryContents, now: InventoryContents): void {
    for (const carry of drag.carries()) {
      const payload = carry.data()
      if (!isOwn(payload)) continue
      const from = traceStack(before, now, payload.from)
      const item = from && itemAt(contents(), from)
      if (!item) drag.end(carry)
      else if (item !== payload.item || from !== payload.from || countOf(item) < payload.count)
        carry.setData({ ...payload, from, item, count: Math.min(payload.count, countOf(item)) })
    }
  }
  function followFocus(before: InventoryContents, now: InventoryContents): void {
    for (const [player, place] of focused) {
      const { node, address, focusSibling } = place.slot
      if (!hud.focus.isVisible(player) || hud.focus.current(player) !== node) continue
      // With something in hand, a player is choosing a place, and not a thing.
      if (drag.carries().some((carry) => carry.player === player && carry.source() !== node)) continue
      const to = traceStack(before, now, address)
      if (to && isSameSlot(to, address)) continue
      const { stays } = place
      place.stays = false
      if (stays || to?.group !== address.group) continue
      if (focusSibling) focusSibling(to.index, player)
      else
        slots
          .at(to)
          .find((slot) => slot.node.visible)
          ?.node.focus(player)
    }
  }
  watch(
    () => snapshotOf(contents()),
    (now, before) => {
      if (!before) return
      followFocus(before, now)
      followCarries(before, now)
    },
  )
  return slots
}
