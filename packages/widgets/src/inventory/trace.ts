// Stacks have no key of their own, so one is followed through a change by what it looks like.
import { $PROXY } from '@solid-hud/core/reactive'
import { sameFields } from '../identity/same-fields'
import { type InventoryContents, type InventoryItem, type SlotAddress, isSameSlot, itemAt } from './moves'

/** The contents at one moment. A store changes in place, so its stacks are copied. */
export function snapshotOf(contents: InventoryContents): InventoryContents {
  const copy = (stack: InventoryItem | null | undefined): typeof stack =>
    stack && $PROXY in stack ? { ...stack } : stack
  return Object.fromEntries(
    Object.entries(contents).map(([group, slots]) => [group, Array.from(slots ?? [], copy)]),
  )
}

/** The stacks of one kind in `contents` that are not in the same slot of `other`. */
function changedStacks(
  contents: InventoryContents,
  other: InventoryContents,
  id: string,
): (SlotAddress & { stack: InventoryItem })[] {
  return Object.entries(contents).flatMap(([group, slots]) =>
    slots.flatMap((stack, index) =>
      stack?.id === id && !sameFields(stack, other[group]?.[index]) ? { group, index, stack } : [],
    ),
  )
}

/** Where the stack that was at `from` is after a change, or `undefined` if it has gone. */
export function traceStack(
  before: InventoryContents,
  after: InventoryContents,
  from: SlotAddress,
): SlotAddress | undefined {
  const stack = itemAt(before, from)
  if (!stack) return undefined
  if (sameFields(stack, itemAt(after, from))) return from
  const arrivals = changedStacks(after, before, stack.id)
  const departures = changedStacks(before, after, stack.id)
  // It may have moved, or been altered where it was, or both. What looks like another stack that moved is that one.
  const altered = arrivals.filter(
    (arrival) => !departures.some((other) => sameFields(other.stack, arrival.stack)),
  )
  const found =
    arrivals.find((arrival) => arrival.stack === stack) ??
    arrivals.find((arrival) => sameFields(arrival.stack, stack)) ??
    altered.find((arrival) => isSameSlot(arrival, from)) ??
    (altered.length === 1 && departures.length === 1 ? altered[0] : undefined)
  return found && { group: found.group, index: found.index }
}
