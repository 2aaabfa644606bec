import { type HudNode, type NodeProps, type ParentNodeProps, nodePropNames } from '@solid-hud/core'
import { $PROXY, isLive, withDefaults } from '@solid-hud/core/reactive'

type Callback = (value: unknown) => unknown

/** Calls each function in a `ref`, which can be a list. */
function giveRef(ref: unknown, node: HudNode): void {
  if (Array.isArray(ref)) for (const each of ref) giveRef(each, node)
  else if (typeof ref === 'function') ref(node)
}

function combine(key: keyof NodeProps, own: unknown, given: unknown): unknown {
  if (own === undefined || given === undefined) return given ?? own
  if (key === 'style') return [own, given]
  // A spread would freeze the getters by which a meter tells its value.
  if (key === 'accessible') return withDefaults(own, given)
  if (key === 'focusScope' || key === 'next' || key === 'waive')
    return { ...(own as object), ...(given as object) }
  if (key === 'disabled' || key === 'inert') return own || given
  if (key === 'ref') return (node: HudNode) => giveRef([own, given], node)
  if (typeof own !== 'function' || typeof given !== 'function') return given
  if (key === 'onAction') return (event: unknown) => given(event) === true || (own as Callback)(event)
  return (event: unknown) => {
    own(event)
    given(event)
  }
}

/**
 * Joins a widget's own props for a node with the common props that its user gave. Both refs and both handlers
 * run, and the user's style wins. The user's `onAction` goes first and can consume. Children are the widget's.
 */
export function mergeNodeProps(own: ParentNodeProps, given: NodeProps): ParentNodeProps {
  return mergeRootProps(own, given, undefined)
}

/** As `mergeNodeProps`, for a widget's outer node. Error messages call it `widget`, unless the props name it. */
export function mergeRootProps(
  own: ParentNodeProps,
  given: NodeProps,
  widget: string | undefined,
): ParentNodeProps {
  const read = (key: keyof NodeProps): unknown =>
    combine(key, own[key], given[key]) ?? (key === 'debugName' ? widget : undefined)
  const merged: Record<string, unknown> = {}
  function add(key: keyof NodeProps): void {
    if (key in merged || !nodePropNames.includes(key)) return
    if (!isLive(own, key) && !isLive(given, key)) merged[key] = read(key)
    else Object.defineProperty(merged, key, { get: () => read(key), enumerable: true })
  }
  if ($PROXY in own || $PROXY in given) nodePropNames.forEach(add)
  else {
    for (const key in own) add(key as keyof NodeProps)
    for (const key in given) add(key as keyof NodeProps)
  }
  if (widget) add('debugName')
  if ('children' in own)
    Object.defineProperty(merged, 'children', { get: () => own.children, enumerable: true })
  return merged
}
