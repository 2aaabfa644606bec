import { type RowFilter, createRowFilter } from '../lists/filters'
import { type InventoryItem, countOf } from './moves'

/** An item of a wanted set. */
export interface WantedItem extends InventoryItem {
  /** An exact amount, a range whose ends both count, or `fill` for all the slots that the other lines leave. */
  amount: number | { min?: number | undefined; max?: number | undefined } | 'fill'
  /** Counts any item that passes these, whatever its `id`. */
  filters?: readonly RowFilter[] | undefined
}

/** How one kind of item compares with what is wanted. */
export interface LoadoutLine {
  /** The wanted item, or for a kind that is not wanted, a stack that is held. */
  item: InventoryItem
  /** How many are held, in all slots together. */
  held: number
  /** The fewest that are wanted. */
  min: number
  /** The most that are wanted, which may be `Infinity`. It is 0 for a kind that is not wanted. */
  max: number
  /** How far `held` is below `min`, or 0. */
  missing: number
  /** How far `held` is above `max`, or 0. */
  extra: number
}

/** How strictly a loadout is compared. */
export interface LoadoutOptions {
  /** Items that are not listed are no fault, and get no line. False by default. */
  allowExtras?: boolean | undefined
}

/** A line while it is being counted. */
interface Tally extends Omit<LoadoutLine, 'missing' | 'extra'> {
  /** The slots that hold some of it. */
  slots: number
  fills: boolean
  /** What it matches by, in place of its id. */
  passes?: (item: InventoryItem) => boolean
}

const emptyTally = (item: InventoryItem): Tally => ({ item, held: 0, min: 0, max: 0, slots: 0, fills: false })

function rangeOf({ id, amount }: WantedItem): { min: number; max: number } {
  if (amount === 'fill') return { min: 0, max: 0 }
  const { min = 0, max = Infinity } = typeof amount === 'number' ? { min: amount, max: amount } : amount
  if (typeof amount !== 'string' && min >= 0 && min <= max) return { min, max }
  const fault =
    typeof amount === 'string' ? `is "${amount}", not a number or "fill"` : `runs from ${min} to ${max}`
  throw new Error(`solid-hud: the wanted amount of "${id}" ${fault}.`)
}

/** Shares a stack among the lines that it suits: first to those that lack some, then to those with room. */
function countStack(stack: InventoryItem, suited: Tally[]): void {
  const given = new Set<Tally>()
  let left = countOf(stack)
  function give(line: Tally, most: number): void {
    const share = Math.min(left, most - line.held)
    if (share <= 0) return
    line.held += share
    left -= share
    given.add(line)
  }
  for (const line of suited) give(line, line.min)
  for (const line of suited) give(line, line.fills ? Infinity : line.max)
  give(suited[0]!, Infinity)
  const [first] = given
  if (first) first.slots++
}

/** The slots that a line takes once what is missing has been added and what is extra taken away. */
function slotsNeeded({ item, held, min, max, slots }: Tally): number {
  const perSlot = Math.max(item.maxStack ?? 1, slots ? Math.ceil(held / slots) : 1)
  const slotsFor = (count: number): number => (count > 0 ? Math.max(1, Math.ceil(count / perSlot)) : 0)
  return held > max ? slotsFor(max) : Math.max(slots, slotsFor(min))
}

/** Compares what is held with a wanted set: the wanted kinds in their order, and then the others. */
export function compareLoadout(
  items: readonly (InventoryItem | null | undefined)[],
  wanted: readonly WantedItem[],
  { allowExtras }: LoadoutOptions = {},
): LoadoutLine[] {
  const lines: Tally[] = []
  const byId = new Map<string, Tally>()
  function lineOf(item: InventoryItem, filters?: WantedItem['filters']): Tally {
    const known = filters ? undefined : byId.get(item.id)
    if (known) return known
    const line = emptyTally(item)
    if (filters) line.passes = createRowFilter(filters)
    else byId.set(item.id, line)
    lines.push(line)
    return line
  }
  for (const item of wanted) {
    const { min, max } = rangeOf(item)
    const line = lineOf(item, item.filters)
    line.min += min
    line.max += max
    line.fills ||= item.amount === 'fill'
  }

  const filtering = lines.filter((line) => line.passes)
  const suitedTo = (stack: InventoryItem): Tally[] =>
    [byId.get(stack.id) ?? [], filtering.filter((line) => line.passes!(stack))].flat()
  // A stack that suits one line alone is counted before one that could go elsewhere.
  const stacks = items.flatMap((stack) => (stack ? [{ stack, suited: suitedTo(stack) }] : []))
  let freeSlots = items.length
  for (const { stack, suited } of stacks.sort((a, b) => a.suited.length - b.suited.length)) {
    if (suited.length) countStack(stack, suited)
    else if (allowExtras) freeSlots--
    else countStack(stack, [lineOf(stack)])
  }

  for (const line of lines) if (!line.fills) freeSlots -= slotsNeeded(line)
  const fillers = lines.filter((line) => line.fills)
  fillers.forEach((line, index) => {
    const slots = Math.max(0, Math.ceil(freeSlots / (fillers.length - index)))
    freeSlots -= slots
    line.min = slots && slots * (line.item.maxStack ?? 1)
    line.max = line.min
  })
  return lines.map(({ item, held, min, max }) => ({
    item,
    held,
    min,
    max,
    missing: Math.max(0, min - held),
    extra: Math.max(0, held - max),
  }))
}
