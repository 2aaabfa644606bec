import { type HudNode, useHud } from '@solid-hud/core'
import { type Accessor, createSignal, untrack } from 'solid-js'

/** The props of a widget that has a value. */
export interface ValueProps<T> {
  /** The value, when the game holds it. */
  value?: T | undefined
  /** The first value, when the widget holds it. */
  defaultValue?: T | undefined
  /** The player chose another value. */
  onChange?: ((value: T) => void) | undefined
}

/**
 * A value that the game holds through `value`, or else the widget. The setter returns whether the value is new.
 * Given the `node` that the player used, it also sends `change` or `refuse` feedback.
 */
export function createValue<T>(
  props: ValueProps<T>,
  fallback: T,
): [value: Accessor<T>, change: (next: T, node?: HudNode, player?: number) => boolean] {
  const hud = useHud()
  const first = untrack(() => props.defaultValue)
  const [held, setHeld] = createSignal(first === undefined ? fallback : first)
  const value = (): T => {
    const given = props.value
    return given === undefined ? held() : given
  }
  const change = (next: T, node?: HudNode, player?: number): boolean =>
    untrack(() => {
      const isNew = !Object.is(next, value())
      if (node) hud.feedback(isNew ? 'change' : 'refuse', node, player)
      if (!isNew) return false
      // A `value` that starts undefined is still the game's, and must be able to return there.
      if (props.value === undefined && !('value' in props && props.onChange)) setHeld(() => next)
      props.onChange?.(next)
      return true
    })
  return [value, change]
}
