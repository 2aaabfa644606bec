// The state of the ordinary scenes as Solid signals, for solid-hud and the DOM overlay alike.
import { createSignal } from 'solid-js'
import { amountAt, nameAt } from './look'

export const upTo = (length: number): number[] => Array.from({ length }, (_, index) => index)

export function createMember(index: number) {
  const [amount, setAmount] = createSignal(amountAt(index, 0))
  return { name: nameAt(index), amount, setAmount }
}

export type Member = ReturnType<typeof createMember>

/** A list of a fixed length, in which each new item drops the oldest. */
export function createQueue<Item>(length: number, itemAt: (index: number) => Item) {
  const [items, setItems] = createSignal(upTo(length).map((index) => ({ item: itemAt(index) })))
  return { items, push: (item: Item) => setItems((list) => [...list.slice(1), { item }]) }
}
