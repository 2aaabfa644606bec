import { Container, type HudNode, useBounds, useHud } from '@solid-hud/core'
import { For, type JSX, createMemo, createSignal, watch } from '@solid-hud/core/reactive'
import { sameItems } from '../identity/same-items'
import { clipsOf, visibleBounds } from '../scroll/geometry'
import type { RowsInUse } from './rows-in-use'

interface WindowedProps {
  keys: readonly number[]
  indexOf(key: number): number | undefined
  /** The node that it is the content of. */
  host: HudNode | undefined
  /** Whether to leave out what cannot be seen. Every row must then be `rowHeight` high. */
  isVirtual: boolean
  perRow: number
  rowHeight: number
  /** The host's gap between rows. */
  gap: number
  inUse: RowsInUse<number>
  /** More places to keep alive. */
  kept?: readonly number[]
  children: (key: number) => JSX.Element
}

/**
 * Items in their parent's flow, with a spacer for each run of rows that cannot be seen. Unlike a `List` it has no view
 * of its own, and follows whatever clips and scrolls it.
 */
export function Windowed(props: WindowedProps): JSX.Element {
  const hud = useHud()
  /** The first and the last row that can be seen. */
  const [span, setSpan] = createSignal([0, 0], { equals: sameItems })
  const isVirtual = createMemo(() => props.isVirtual)
  const stride = (): number => props.rowHeight + props.gap
  const rowOf = (index: number): number => Math.floor(index / props.perRow)

  function measure(): void {
    const { host } = props
    if (!host?.visible) return
    const { x, y, height } = visibleBounds(host, [...clipsOf(host), hud.root])
    const edges = [y, y + height].map((edge) => Math.floor(host.toLocal({ x, y: edge }).y / stride()))
    setSpan(height > 0 ? edges.sort((a, b) => a - b) : [0, 0])
  }
  watch(isVirtual, (virtual) => {
    if (virtual) useBounds(measure)
  })

  const rows = createMemo(() => {
    const last = rowOf(props.keys.length - 1)
    // Both ends stay, so that focus can wrap, and so that the host keeps its whole height.
    const wanted = new Set([0, last])
    const addAround = (from: number, to: number): void => {
      for (let row = Math.max(0, from - 1); row <= Math.min(last, to + 1); row++) wanted.add(row)
    }
    if (!isVirtual()) return wanted
    addAround(span()[0]!, span()[1]!)
    for (const index of [...props.inUse.keys().map(props.indexOf), ...(props.kept ?? [])])
      if (index !== undefined) addAround(rowOf(index), rowOf(index))
    return wanted
  })
  /** The keys that are alive, and between them as a negative number, the first row of each run that is not. */
  const entries = createMemo(
    () => {
      if (!isVirtual()) return props.keys
      return [...rows()]
        .sort((a, b) => a - b)
        .flatMap((row, at, all) => {
          const keys = props.keys.slice(row * props.perRow, (row + 1) * props.perRow)
          return at && all[at - 1] !== row - 1 ? [-(all[at - 1]! + 1), ...keys] : keys
        })
    },
    [],
    { equals: sameItems },
  )

  function Spacer(spacer: { from: number }): JSX.Element {
    const count = (): number =>
      Math.min(...[...rows()].filter((row) => row > spacer.from), props.keys.length) - spacer.from
    return <Container style={{ width: '100%', height: Math.max(0, count() * stride() - props.gap) }} />
  }
  return (
    <For each={entries()}>
      {(key) => (key < 0 ? <Spacer from={-key} /> : props.inUse.provide(key, () => props.children(key)))}
    </For>
  )
}
