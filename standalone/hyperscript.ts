// Does at run time what Solid's compiler does to JSX: props become getters, and children are made when they are read.
import { For, Index, type JSX, createComponent, createMemo, getOwner, runWithOwner } from 'solid-js'

type Props = Record<string, unknown>
type Component = (props: never) => unknown

/** A component with its props, which is made when something shows it. */
export type Blueprint = () => JSX.Element

const MAKE = Symbol('make')

/** Handlers and refs are called by the component, however few parameters they have. */
const CALLBACK_PROP = /^(ref$|on[A-Z])/

/** A prop that is read through a getter, whatever its name and value. */
export class LiveProp {
  constructor(readonly read: () => unknown) {}
}

const isBlueprint = (value: unknown): value is { [MAKE]: () => unknown } =>
  typeof value === 'function' && MAKE in value

const hasBlueprint = (value: unknown): boolean =>
  Array.isArray(value) ? value.some(hasBlueprint) : isBlueprint(value)

/** A function with no parameters stands for a value that can change. */
const isAccessor = (value: unknown): value is () => unknown =>
  typeof value === 'function' && value.length === 0 && !isBlueprint(value)

/** Makes the blueprints in a value, under the current owner. Any other value keeps its identity. */
function make(value: unknown): unknown {
  if (isBlueprint(value)) return value[MAKE]()
  return hasBlueprint(value) ? (value as unknown[]).map(make) : value
}

/** Each changing child gets a memo, so that a change in one does not make its siblings again. */
function makeSibling(child: unknown): unknown {
  if (Array.isArray(child)) return child.map(makeSibling)
  return isAccessor(child) ? createMemo(() => make(child())) : make(child)
}

function makeChildren(component: Component, children: unknown[]): unknown {
  const [first] = children
  if (children.length > 1) return makeSibling(children)
  // These two call their child for each row, even if it ignores the row.
  if (component === For || component === Index) return isBlueprint(first) ? () => make(first) : first
  return isAccessor(first) ? make(first()) : makeSibling(first)
}

/** Copies props, with a `LiveProp` for each getter. Those of a store and of `settings.bind` are getters. */
export function keepGetters(props: Props): Props {
  const copy: Props = {}
  for (const key in props) {
    const isGetter = !!Object.getOwnPropertyDescriptor(props, key)?.get
    copy[key] = isGetter ? new LiveProp(() => props[key]) : props[key]
  }
  return copy
}

/** How to read a prop, or nothing if it is a constant. */
function getterOf(key: string, value: unknown): (() => unknown) | undefined {
  if (value instanceof LiveProp) return value.read
  if (isAccessor(value) && !CALLBACK_PROP.test(key)) return () => make(value())
  return hasBlueprint(value) ? () => make(value) : undefined
}

function propsFor(component: Component, given: Props, children: unknown[]): Props {
  const props = keepGetters(given)
  const defineGetter = (key: string, get: () => unknown): Props =>
    Object.defineProperty(props, key, { get, enumerable: true, configurable: true })
  for (const [key, value] of Object.entries(props)) {
    const get = getterOf(key, value)
    if (get) defineGetter(key, get)
  }
  if (children.length) defineGetter('children', () => makeChildren(component, children))
  return props
}

/**
 * A parent from `h` makes a blueprint afresh each time that it shows it. Other code takes it for an accessor, and may
 * call it often. For that it is made once, under the owner where JSX would have made it.
 */
function blueprintOf(create: () => unknown): Blueprint {
  const owner = getOwner()
  let made: { value: unknown } | undefined
  function blueprint(): unknown {
    if (!owner) return create()
    made ??= { value: runWithOwner(owner, create) }
    return made.value
  }
  return Object.assign(blueprint as Blueprint, { [MAKE]: create })
}

const isProps = (value: unknown): value is Props | null | undefined =>
  value == null || (typeof value === 'object' && !Array.isArray(value))

/**
 * Stands in for JSX: `h(Button, { onPress }, 'Resume')`. The props can be left out. A prop or a child that is a
 * function with no parameters is a value that can change, except for `ref` and handlers.
 */
export function h(component: Component, ...rest: unknown[]): Blueprint {
  if (typeof component !== 'function') {
    const given = typeof component === 'string' ? `the name "${component}"` : String(component)
    throw new Error(
      `solid-hud: h and html need a component, but got ${given}. Write h(Text, …) or html\`<\${Text}>…<//>\`.`,
    )
  }
  const [first, ...others] = rest
  const [props, children] = isProps(first) ? [first ?? {}, others] : [{}, rest]
  return blueprintOf(() =>
    make(createComponent(component as (props: Props) => JSX.Element, propsFor(component, props, children))),
  )
}
