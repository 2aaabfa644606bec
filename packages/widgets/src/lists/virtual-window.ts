import { type Accessor, createMemo, createSignal, untrack, watch } from '@solid-hud/core/reactive'
import { clamp } from '@solid-hud/nav/common'
import type { ScrollAxis } from '../scroll/axis'
import type { KeyedRows } from './keyed-rows'
import { type RowKey, RowOffsets } from './row-offsets'
import { sameItems } from '../identity/same-items'

interface WindowOptions {
  keyed: Accessor<KeyedRows<unknown>>
  axis: Accessor<ScrollAxis | undefined>
  /** The height of every row, or of those that are not yet measured. */
  height: Accessor<number>
  measures: Accessor<boolean>
  sticks: Accessor<boolean | undefined>
  /** Rows that stay alive out of view, with their neighbours. */
  pinned: Accessor<readonly RowKey[]>
}

/** Which rows are alive, and where each one is. All is reactive. */
export interface VirtualWindow {
  alive: Accessor<RowKey[]>
  total: Accessor<number>
  top(index: number): number
  indexAt(offset: number): number
  measure(index: number, height: number): void
}

/** Rows that are kept beyond each edge, so that a direction finds one there. */
const OVERSCAN = 1

export function createVirtualWindow({
  keyed,
  axis,
  height,
  measures,
  sticks,
  pinned,
}: WindowOptions): VirtualWindow {
  const rowOffsets = new RowOffsets()
  const [measurements, noteMeasurement] = createSignal<void>(undefined, { equals: false })
  const forRows = createMemo(
    () => rowOffsets.setRows(keyed().keys, measures() ? keyed().indices : new Map(), height()),
    undefined,
    { equals: false },
  )
  function offsets(): RowOffsets {
    forRows()
    measurements()
    return rowOffsets
  }
  const total = createMemo(() => offsets().top(keyed().keys.length))

  /** What the player last scrolled to: the end, or a row and how far into it. */
  let place: 'end' | { key: RowKey | undefined; within: number } = 'end'
  let expected = 0
  watch(
    () => ({ rows: offsets(), keyed: keyed(), offset: axis()?.offset ?? 0, max: axis()?.max ?? 0 }),
    ({ rows, keyed: { keys, indices }, offset, max }, before) => {
      const scrolled = offset !== Math.min(expected, max)
      let wanted = offset
      if (!scrolled && place === 'end' && sticks()) wanted = max
      else if (
        !scrolled &&
        typeof place === 'object' &&
        offset > 0 &&
        (sticks() || before?.keyed.keys === keys)
      ) {
        // Rows above have changed height or gone, and what is in view must not jump.
        const index = indices.get(place.key!)
        if (index !== undefined) wanted = rows.top(index) + place.within
      }
      expected = clamp(wanted, 0, max)
      const first = rows.indexAt(expected)
      place =
        sticks() && expected >= max - 1 ? 'end' : { key: keys[first], within: expected - rows.top(first) }
      if (expected !== offset) axis()?.scrollTo(expected)
    },
  )

  const alive = createMemo(
    () => {
      const { keys, indices } = keyed()
      const { offset = 0, viewport = 0 } = axis() ?? {}
      const wanted = new Set<number>()
      const add = (from: number, to: number): void => {
        for (
          let index = Math.max(0, from - OVERSCAN);
          index <= Math.min(keys.length - 1, to + OVERSCAN);
          index++
        )
          wanted.add(index)
      }
      if (viewport > 0) add(offsets().indexAt(offset), offsets().indexAt(offset + viewport - 0.5))
      for (const key of pinned()) if (indices.has(key)) add(indices.get(key)!, indices.get(key)!)
      return [...wanted].sort((a, b) => a - b).map((index) => keys[index]!)
    },
    [],
    { equals: sameItems },
  )

  return {
    alive,
    total,
    top: (index) => offsets().top(index),
    indexAt: (offset) => offsets().indexAt(offset),
    // A row counts as a pixel at least, or a list of empty rows would all be alive.
    measure(index, size) {
      if (untrack(measures) && rowOffsets.measure(index, Math.max(1, size))) noteMeasurement()
    },
  }
}
