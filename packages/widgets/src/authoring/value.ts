import { type HudNode, useHud } from '@solid-hud/core'
import { type Accessor, createSignal, flush, untrack } from '@solid-hud/core/reactive'

/** The props of a widget that has a value. */
export interface ValueProps<T> {
  /** The value, when the game holds it. */
  value?: T | undefined
  /** The first value, when the widget holds it. */
  defaultValue?: T | undefined
  /** The player chose another value. */
  onChange?: ((value: T) => void) | undefined
}

/** The props of a further value: for `sort`, they are `sort`, `defaultSort` and `onSortChange`. */
type NamedValueProps<T, Name extends string> = {
  [Key in Name | `default${Capitalize<Name>}`]?: T | undefined
} & { [Key in `on${Capitalize<Name>}Change`]?: ((value: T) => void) | undefined }

type Value<T> = [value: Accessor<T>, change: (next: T, node?: HudNode, player?: number) => boolean]

/**
 * A value that the game holds through `value`, or else the widget. The setter returns whether the value is new.
 * Given the `node` that the player used, it also sends `change` or `refuse` feedback.
 */
export function createValue<T>(props: ValueProps<T>, fallback: T): Value<T>
/** The same for a further value: with the name `sort`, it reads `sort`, `defaultSort` and `onSortChange`. */
export function createValue<T, Name extends string>(
  props: NamedValueProps<T, Name>,
  fallback: T,
  name: Name,
): Value<T>
export function createValue<T>(props: object, fallback: T, name = 'value'): Value<T> {
  const hud = useHud()
  const title = name.charAt(0).toUpperCase() + name.slice(1)
  const read = <Prop>(key: string): Prop | undefined => (props as Record<string, Prop>)[key]
  const first = untrack(() => read<T>(`default${title}`))
  const [held, setHeld] = createSignal(first === undefined ? fallback : first)
  const value = (): T => {
    const given = read<T>(name)
    return given === undefined ? held() : given
  }
  const change = (next: T, node?: HudNode, player?: number): boolean =>
    untrack(() => {
      const isNew = !Object.is(next, value())
      if (node) hud.feedback(isNew ? 'change' : 'refuse', node, player)
      if (!isNew) return false
      const onChange = read<(value: T) => void>(name === 'value' ? 'onChange' : `on${title}Change`)
      // A `value` that starts undefined is still the game's, and must be able to return there.
      if (read(name) === undefined && !(name in props && onChange)) setHeld(() => next)
      onChange?.(next)
      // On Solid 2 the game's new value would otherwise be stale for the rest of this handler.
      flush()
      return true
    })
  return [value, change]
}
