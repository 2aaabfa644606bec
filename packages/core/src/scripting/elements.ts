import {
  type JSX,
  createComponent,
  createMemo,
  createSignal,
  mapArray,
  onCleanup,
  untrack,
  withDefaults,
} from '../reactive/index'
import type { Hud } from '../contract/hud'
import type { HudNode } from '../contract/node'

/** A component that a script holds and changes by calls. It keeps its props and children while it is out of the HUD. */
export interface HudElement<Props = object> {
  /** Its node, while it is in a HUD. */
  readonly node: HudNode | undefined
  /** Changes the props that are named. A `style` is merged into the last, and `undefined` removes a key. */
  set(changes: Partial<Props>): HudElement<Props>
  /** Adds children at the end. An element that was elsewhere moves here. */
  append(...children: (HudElement | string)[]): HudElement<Props>
  /** Puts it in a root of its own. */
  mount(hud: Hud): HudElement<Props>
  /** Takes it out of its parent or its root. It can be appended or mounted again. */
  remove(): void
}

type Bag = Record<string, unknown>

interface Inner extends HudElement {
  parent: Inner | undefined
  render(): JSX.Element
  drop(child: Inner): void
}

const isPlainObject = (value: unknown): value is Bag =>
  typeof value === 'object' && !!value && !Array.isArray(value)

/** Makes an element of any primitive or widget, for code that has no JSX compiler. */
export function createElement<Props extends object>(
  component: (props: Props) => JSX.Element,
  initial?: NoInfer<Props>,
): HudElement<Props> {
  if (typeof component !== 'function')
    throw new Error('solid-hud: createElement needs a component, such as Container or Text.')
  const [props, setProps] = createSignal<Bag>({ ...initial })
  const [children, setChildren] = createSignal<(Inner | string)[]>([])
  let node: HudNode | undefined
  let unmount: (() => void) | undefined

  function render(): JSX.Element {
    // A memo keeps a change of another prop from making the children again.
    const given = createMemo(() => props().children)
    const appended = mapArray(children, (child) =>
      typeof child === 'string' ? child : untrack(child.render),
    )
    let own: HudNode | undefined
    onCleanup(() => {
      // It may already have been made again elsewhere.
      if (node === own) node = undefined
    })
    const added = {
      ref(made: HudNode): void {
        own = made
        node = made
        ;(untrack(props).ref as ((node: HudNode) => void) | undefined)?.(made)
      },
      get children(): unknown {
        return typeof given() === 'function' ? given() : [given, appended]
      },
    }
    return createComponent(component as (props: Bag) => JSX.Element, withDefaults(props, added))
  }

  const element: Inner = {
    parent: undefined,
    get node() {
      return node
    },
    render,
    drop: (child) => {
      setChildren((list) => list.filter((other) => other !== child))
    },
    set(changes: Bag) {
      setProps((before) => ({
        ...before,
        ...changes,
        ...(isPlainObject(before.style) &&
          isPlainObject(changes.style) && { style: { ...before.style, ...changes.style } }),
      }))
      return element
    },
    append(...added) {
      for (const child of added as (Inner | string)[]) {
        if (typeof child !== 'string') {
          if (!child?.render) throw new Error('solid-hud: append takes elements and strings.')
          for (let at: Inner | undefined = element; at; at = at.parent)
            if (at === child) throw new Error('solid-hud: an element cannot be appended inside itself.')
          child.remove()
          child.parent = element
        }
        setChildren((list) => [...list, child])
      }
      return element
    },
    mount(hud) {
      element.remove()
      unmount = hud.render(element.render)
      return element
    },
    remove() {
      element.parent?.drop(element)
      unmount?.()
      element.parent = undefined
      unmount = undefined
    },
  }
  return element as HudElement<Props>
}
