import { ScrollBox, Signal } from '@pixi/ui'
import { type NodeProps, nodePropNames, useHud } from '@solid-hud/core'
import { type Accessor, createMemo, createSignal, onCleanup, untrack, watch } from '@solid-hud/core/reactive'
import type { Container } from 'pixi.js'

type Handlers<Control> = {
  [
    Key in keyof Control as Control[Key] extends { connect: unknown; emit: unknown } ? Key : never
  ]?: Control[Key] extends { emit(...values: infer Values): unknown }
    ? ((...values: Values) => void) | undefined
    : never
}

/** The props of a control of @pixi/ui: its options, a handler for each of its signals, and the common props. */
export type PixiUiProps<Control, Options> = Omit<
  Options,
  keyof NodeProps | keyof Handlers<Control> | 'children'
> &
  Handlers<Control> &
  Omit<NodeProps, keyof Handlers<Control>> & {
    /** Receives the @pixi/ui object, and each one that replaces it. */
    instance?: ((control: Control) => void) | undefined
  }

type Bag = Record<string, unknown>

function hasSetter(object: object | null, key: string): boolean {
  return (
    !!object &&
    (!!Object.getOwnPropertyDescriptor(object, key)?.set || hasSetter(Object.getPrototypeOf(object), key))
  )
}

/** Frees what a control holds on Pixi's ticker, and leaves the views that the game gave it alive. */
function destroy(control: Container): void {
  const boxes = (object: Container): Container[] =>
    object.children.flatMap((child) => (child instanceof ScrollBox ? [child] : boxes(child)))
  for (const box of boxes(control)) {
    ;(box as ScrollBox).list?.removeChildren()
    box.destroy()
  }
  if (control instanceof ScrollBox) control.list?.removeChildren()
  control.destroy()
}

/** How to make one kind of control. */
export interface Recipe<Control> {
  create(options: never): Control
  /** Props to set by other means than the control's own setter. */
  setters?: Record<string, (control: Control, value: never) => void>
}

/** Keeps a control in step with props. One that has a setter is set in place, and any other builds the control anew. */
export function createInstance<Control extends Container>(
  props: Bag,
  { create, setters = {} }: Recipe<Control>,
): Accessor<Control> {
  const hud = useHud()
  const keys = Object.keys(props).filter(
    (key) => key !== 'instance' && (/^on[A-Z]/.test(key) || !nodePropNames.includes(key as 'id')),
  )
  // A prop such as `new Graphics()` makes an object at each read.
  const values = Object.fromEntries(keys.map((key) => [key, createMemo(() => props[key])]))
  const options = keys.filter((key) => !/^on[A-Z]/.test(key))
  const [version, rebuild] = createSignal<void>(undefined, { equals: false })
  let isSetting = false

  const control = createMemo(() => {
    version()
    return untrack(() => {
      const made = create(Object.fromEntries(options.map((key) => [key, values[key]!()])) as never)
      for (const key of keys) {
        const signal = (made as Bag)[key]
        if (!(signal instanceof Signal)) continue
        signal.connect((...given: unknown[]) => {
          try {
            // What the game has just set is no news to it.
            if (!isSetting) (values[key]!() as ((...all: unknown[]) => void) | undefined)?.(...given)
          } catch (error) {
            hud.report(error)
          }
        })
      }
      onCleanup(() => destroy(made))
      ;(props.instance as ((control: Control) => void) | undefined)?.(made)
      return made
    })
  })

  for (const key of options) {
    let first = true
    watch(values[key]!, (value) => {
      if (first) {
        first = false
        return
      }
      isSetting = true
      try {
        if (setters[key]) setters[key](control(), value as never)
        else if (value !== undefined && hasSetter(control(), key)) (control() as Bag)[key] = value
        else rebuild()
      } finally {
        isSetting = false
      }
    })
  }
  return control
}

/** The common props, without those that are signals of the control. */
export function commonProps(props: Bag, control: object): NodeProps {
  const common: Bag = {}
  for (const key of nodePropNames) {
    if (key in props && !(key in control && /^on[A-Z]/.test(key)))
      Object.defineProperty(common, key, { get: () => props[key], enumerable: true })
  }
  return common
}
