import { useHud } from '@solid-hud/core'
import { type Accessor, createMemo } from '@solid-hud/core/reactive'
import type { RowKey } from './row-offsets'

/** Rows in order, with a way from a key to its place. */
export interface KeyedRows<Row> {
  items: Row[]
  keys: RowKey[]
  indices: Map<RowKey, number>
}

/** Indexes rows by key. A row whose key is missing or taken is left out and reported. */
export function createKeyedRows<Row>(
  name: string,
  rows: Accessor<readonly Row[]>,
  rowKey: Accessor<(row: Row) => RowKey>,
): Accessor<KeyedRows<Row>> {
  const hud = useHud()
  let reported: string | undefined
  return createMemo(() => {
    const result: KeyedRows<Row> = { items: [], keys: [], indices: new Map() }
    const keyOf = rowKey()
    let problem: string | undefined
    for (const row of rows()) {
      const key = keyOf(row)
      if (key == null) problem ??= 'rowKey gave no key for a row'
      else if (result.indices.has(key)) problem ??= `two rows have the duplicate key ${JSON.stringify(key)}`
      else {
        result.indices.set(key, result.keys.push(key) - 1)
        result.items.push(row)
      }
    }
    if (problem && problem !== reported)
      hud.report(new Error(`solid-hud: <${name}>: ${problem}. Each row needs its own, so it is left out.`))
    reported = problem
    return result
  })
}
