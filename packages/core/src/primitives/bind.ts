import { $PROXY, type JSX, onCleanup, untrack } from 'solid-js'
import { syncScope } from '../focus/scope'
import { useRuntime } from '../hud/context'
import { effect } from '../solid/compat'
import { type RawStyle, flattenStyle } from '../style/flatten'
import type { StyleProp } from '../style/types'
import { STYLE } from '../tree/flags'
import { destroyNode } from '../tree/mutate'
import { Node, mark } from '../tree/node'
import type { NodeProps } from '../tree/types'

/** The names of the props that every primitive takes, for a widget to split from its own. */
export const nodePropNames = [
  'id',
  'ref',
  'style',
  'disabled',
  'inert',
  'focusable',
  'autoFocus',
  'next',
  'focusScope',
  'accessible',
  'onPress',
  'onDoublePress',
  'onLongPress',
  'onFocus',
  'onBlur',
  'onFocusIn',
  'onFocusOut',
  'onAction',
  'onPointerDown',
  'onPointerMove',
  'onPointerUp',
  'onPointerCancel',
  'onPointerEnter',
  'onPointerLeave',
  'onWheel',
  'onLayout',
] as const satisfies readonly (keyof NodeProps)[]

/** Whether reading a prop may read a signal. */
export const isLive = (props: object, key: string): boolean =>
  $PROXY in props || Object.getOwnPropertyDescriptor(props, key)?.get !== undefined

/** Runs `apply` once for a static prop, and in an effect for one that can change. */
export function bindProp(props: object, key: string, apply: () => void): void {
  if (isLive(props, key)) effect(apply)
  else if (key in props) apply()
}

/** Whether a style is a store, or holds getters. */
function isLiveStyle(style: unknown): boolean {
  if (typeof style !== 'object' || !style) return false
  for (const key in style)
    if (isLive(style, key) || (key.length < 9 && isLiveStyle((style as RawStyle)[key]))) return true
  return $PROXY in style
}

function setProps(node: Node, props: NodeProps): void {
  const before = node.props
  const { runtime } = node
  node.props = props
  if (before.id !== props.id) {
    runtime.ids.remove(node, before.id)
    runtime.ids.add(node, props.id)
  }
  if (before.focusScope !== props.focusScope) untrack(() => syncScope(node, before.focusScope))
  if (!node.attached) return
  if (before.disabled !== props.disabled || before.inert !== props.inert) mark(node, STYLE)
  const same =
    before.focusable === props.focusable && !before.onPress === !props.onPress && before.id === props.id
  if (!same || before.next !== props.next || before.focusScope !== props.focusScope) runtime.focusChanged()
}

const isPlainProp = (key: string): boolean =>
  key !== 'style' && key !== 'ref' && key !== 'children' && (nodePropNames as readonly string[]).includes(key)

/** Keeps a node's props and style up to date. Handlers are copied out, so that events read no getter. */
export function bindProps(node: Node, props: NodeProps): void {
  const copy = (): void => {
    let plain: RawStyle | undefined
    for (const key of Object.keys(props)) if (isPlainProp(key)) (plain ??= {})[key] = (props as RawStyle)[key]
    if (plain || node.attached) setProps(node, plain ?? {})
  }
  if ($PROXY in props || Object.keys(props).some((key) => isPlainProp(key) && isLive(props, key)))
    effect(copy)
  else copy()

  const restyle = (): void => setStyle(node, props.style)
  if (isLive(props, 'style') || isLiveStyle(props.style)) effect(restyle)
  else if (props.style) restyle()
}

export function setStyle(node: Node, style: StyleProp): void {
  if (typeof style === 'string')
    return node.runtime.complain(node, 'style', 'style must be an object, not a string')
  node.style = flattenStyle(style) as RawStyle
  if (node.attached) mark(node, STYLE)
}

/** Makes a node that ends with the calling component. */
export function createNode(name: string): Node {
  const node = new Node(useRuntime(`<${name}>`), name.toLowerCase())
  onCleanup(() => {
    destroyNode(node)
    if (node.scope) syncScope(node, undefined)
  })
  return node
}

/** Hands a finished node to its `ref`, and to Solid. */
export function finishNode(node: Node, props: NodeProps): JSX.Element {
  const { ref } = props
  if (typeof ref === 'function') ref(node)
  return node as unknown as JSX.Element
}
