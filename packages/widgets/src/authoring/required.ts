import { useHud } from '@solid-hud/core'
import type { Accessor } from '@solid-hud/core/reactive'

/**
 * Reads a prop that a widget cannot do without. If it is missing, that is reported once and `fallback` stands in.
 * Throwing would not do: Solid never updates a memo that has thrown.
 */
export function required<Props, Name extends keyof Props & string>(
  widget: string,
  props: Props,
  name: Name,
  fallback: Props[Name],
): Accessor<Props[Name]> {
  const hud = useHud()
  let reported = false
  return () => {
    const value = props[name]
    if (value == null && !reported) {
      reported = true
      hud.report(new Error(`solid-hud: <${widget}> needs its "${name}" prop, which is ${value}.`))
    }
    return value ?? fallback
  }
}
