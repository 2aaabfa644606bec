import type { PressEvent } from '@solid-hud/core'
import { type Accessor, createMemo } from '@solid-hud/core/reactive'
import { type ValueProps, createValue } from '../authoring/value'
import type { KeyedRows } from './keyed-rows'
import type { RowKey } from './row-offsets'

/** The value of a list or a table is the keys of its selected rows. */
export interface SelectionProps extends ValueProps<readonly RowKey[]> {
  /** `none` by default. With `multiple`, a press toggles a row, and Shift with the mouse adds a range. */
  selection?: 'none' | 'single' | 'multiple' | undefined
}

export function createSelection(
  props: SelectionProps,
  keyed: Accessor<KeyedRows<unknown>>,
): { has(key: RowKey): boolean; press(key: RowKey, event: PressEvent): void } {
  const [value, change] = createValue(props, [])
  const selected = createMemo(() => new Set(value()))
  let last: RowKey | undefined
  return {
    has: (key) => selected().has(key),
    press(key, { target, player, pointer }) {
      const { keys, indices } = keyed()
      const from = indices.get(last!)
      const to = indices.get(key)!
      let next: RowKey[]
      if (props.selection === 'single' && !(selected().size === 1 && selected().has(key))) next = [key]
      else if (props.selection !== 'multiple') return
      else if (pointer?.shiftKey && from !== undefined)
        next = [...new Set([...value(), ...keys.slice(Math.min(from, to), Math.max(from, to) + 1)])]
      else next = selected().has(key) ? value().filter((other) => other !== key) : [...value(), key]
      last = key
      change(next, target, player)
    },
  }
}
