import { type Accessor, createMemo, createSignal, untrack } from '@solid-hud/core/reactive'
import type { ScrollAnchor, ScrollAxis } from '../scroll/axis'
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
  anchor: ScrollAnchor
  top(index: number): number
  indexAt(offset: number): number
  measure(index: number, height: number): void
}

/** Rows that are kept beyond each edge, so that a direction finds one there. */
const OVERSCAN = 1
/** An offset that the view holds to its largest. */
const END = Infinity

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

  /** What the player has scrolled to is the end, or a row and how far into it. */
  function mark(offset: number, max: number): Accessor<number> {
    if (sticks() && offset >= max - 1) return () => (sticks() ? END : offset)
    const { keys } = keyed()
    const first = offsets().indexAt(offset)
    const key = keys[first]
    const within = offset - offsets().top(first)
    return () => {
      // When rows above change height or go, what is in view must not jump.
      const holdsRow = offset > 0 && (sticks() || keyed().keys === keys)
      const index = holdsRow ? keyed().indices.get(key!) : undefined
      return index === undefined ? offset : offsets().top(index) + within
    }
  }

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
    anchor: { start: () => (sticks() ? END : 0), mark },
    top: (index) => offsets().top(index),
    indexAt: (offset) => offsets().indexAt(offset),
    // A row counts as a pixel at least, or a list of empty rows would all be alive.
    measure(index, size) {
      if (untrack(measures) && rowOffsets.measure(index, Math.max(1, size))) noteMeasurement()
    },
  }
}
