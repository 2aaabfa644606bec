import { $PROXY } from '@solid-hud/core/reactive'
import type { IconSource } from '../icons/sources'
import type { Rarity } from '../theme/types'

/** A stack in a slot. The game's own fields travel with it. */
export interface InventoryItem {
  /** Its kind. Stacks with the same id merge. */
  id: string
  /** What the player sees it called. */
  name: string
  /** 1 by default. */
  count?: number | undefined
  /** The most in one slot; 1 by default. */
  maxStack?: number | undefined
  /** Its picture. Without one, a slot shows the first two letters of its name. */
  icon?: IconSource | undefined
  /** Picks its colour from the theme's `rarity`. An item with none is coloured as `common`. */
  rarity?: Rarity | undefined
  /** What an equipment slot's `accepts` is compared with. */
  type?: string | undefined
  /** What its tooltip says in place of `type`, as in another language. */
  typeLabel?: string | undefined
  /** Shown in the tooltip. */
  description?: string | undefined
}

/** Each named group of slots. An empty slot is `null`. */
export type InventoryContents<Item = InventoryItem> = Readonly<
  Record<string, readonly (Item | null | undefined)[]>
>

/** A slot's place. */
export interface SlotAddress {
  /** The name of its list in the inventory's contents. */
  readonly group: string
  /** Its place in that list, from 0. */
  readonly index: number
}

/** A move that the player asks for. */
export interface InventoryMove<Item = InventoryItem> {
  /** A `move` is to an empty slot, a `merge` adds to a stack of the same id, and a `swap` exchanges two stacks. */
  readonly kind: 'move' | 'merge' | 'swap'
  /** The slot that it leaves. */
  readonly from: SlotAddress
  /** The slot that it is dropped on. */
  readonly to: SlotAddress
  /** The stack at `from`, before the move. */
  readonly item: Item
  /** How many of it move. */
  readonly count: number
}

/** What is being carried from a slot, as a `DropZone` receives it. */
export interface CarriedItem<Item = InventoryItem> {
  /** The slot that it was picked up from. */
  readonly from: SlotAddress
  /** The whole stack, as it was when it was picked up. */
  readonly item: Item
  /** How many of the stack are carried. */
  readonly count: number
}

export const countOf = (item: InventoryItem): number => item.count ?? 1

export const isSameSlot = (a: SlotAddress, b: SlotAddress): boolean =>
  a.group === b.group && a.index === b.index

export const itemAt = (
  contents: InventoryContents,
  { group, index }: SlotAddress,
): InventoryItem | undefined => contents[group]?.[index] ?? undefined

/** What a drop would do to the contents as they are now, which the game may have changed since the pick-up. */
export function planMove(
  contents: InventoryContents,
  carried: CarriedItem,
  to: SlotAddress,
): InventoryMove | undefined {
  const { from } = carried
  const item = itemAt(contents, from)
  const target = itemAt(contents, to)
  const isSlot = to.index >= 0 && to.index < (contents[to.group]?.length ?? 0)
  if (item?.id !== carried.item.id || !isSlot || isSameSlot(from, to)) return undefined
  const count = Math.min(carried.count, countOf(item))
  if (!target) return { kind: 'move', from, to, item, count }
  const room = target.id === item.id ? (target.maxStack ?? 1) - countOf(target) : 0
  if (room > 0) return { kind: 'merge', from, to, item, count: Math.min(count, room) }
  // Part of a stack cannot swap: the other item would have nowhere to go.
  return count === countOf(item) ? { kind: 'swap', from, to, item, count } : undefined
}

/** `reconcile` writes one stack over another of the same id, so it must be given none that its store holds. */
const detached = (stack: InventoryItem | null | undefined): InventoryItem | null | undefined =>
  stack && $PROXY in stack ? { ...stack } : stack

/** The contents after a move. Outside a store, what did not change keeps its identity. */
export function applyMove(
  contents: InventoryContents,
  { kind, from, to, item, count }: InventoryMove,
): InventoryContents {
  const target = itemAt(contents, to)
  const next = { ...contents }
  function put({ group, index }: SlotAddress, stack: InventoryItem | null): void {
    next[group] = Array.from(next[group]!, (other, at) => detached(at === index ? stack : other))
  }
  const left = countOf(item) - count
  put(from, kind === 'swap' ? target! : left ? { ...item, count: left } : null)
  put(
    to,
    kind === 'merge' ? { ...target!, count: countOf(target!) + count } : left ? { ...item, count } : item,
  )
  return next
}
