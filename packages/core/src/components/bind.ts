import { $PROXY, type JSX, effect, hasGetter, isLive, onCleanup, untrack } from '../reactive/index'
import { syncScope } from '../input/focus/scope'
import { useRuntime } from '../hud/context'
import { type RawStyle, flattenStyle, holdsStore, isVariant } from '../style/flatten'
import type { StyleProp } from '../contract/style'
import { STYLE } from '../node/flags'
import { destroyNode } from '../node/mutate'
import { Node, mark } from '../node/node'
import type { NodeProps } from '../contract/node'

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
  'onTransitionEnd',
  'onLayout',
] as const satisfies readonly (keyof NodeProps)[]

/** Runs `apply` once for a static prop, and in an effect for one that can change. */
export function bindProp(props: object, key: string, apply: () => void): void {
  if (isLive(props, key)) effect(apply)
  else if (key in props) apply()
}

/** Whether a style is one object of plain values, which a node can use as it is. */
function isSimpleStyle(style: unknown): boolean {
  if (typeof style !== 'object' || !style || $PROXY in style || Array.isArray(style)) return false
  for (const key in style) {
    if (hasGetter(style, key) || isVariant(key)) return false
    const value = (style as RawStyle)[key]
    if (value == null || holdsStore(value)) return false
  }
  return true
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
  runtime.revision++
  if (before.disabled !== props.disabled || before.inert !== props.inert) mark(node, STYLE)
  const same =
    before.focusable === props.focusable && !before.onPress === !props.onPress && before.id === props.id
  if (!same || before.next !== props.next || before.focusScope !== props.focusScope) runtime.focusChanged()
}

const isPlainProp = (key: string): boolean =>
  key !== 'style' && key !== 'ref' && key !== 'children' && (nodePropNames as readonly string[]).includes(key)

/** Handlers are copied out, so that events read no getter. */
function copyProps(node: Node, props: NodeProps): void {
  let plain: RawStyle | undefined
  for (const key in props) if (isPlainProp(key)) (plain ??= {})[key] = (props as RawStyle)[key]
  if (plain || node.attached) setProps(node, plain ?? {})
}

/** Keeps a node's props and style up to date. */
export function bindProps(node: Node, props: NodeProps): void {
  let live = $PROXY in props
  let plain = false
  for (const key in props) {
    if (!isPlainProp(key)) continue
    plain = true
    live ||= hasGetter(props, key)
  }
  if (live) effect(() => copyProps(node, props))
  else if (plain) copyProps(node, props)

  if (!isLive(props, 'style') && (!props.style || isSimpleStyle(props.style)))
    node.style = (props.style || node.style) as RawStyle
  else effect(() => setStyle(node, props.style))
}

export function setStyle(node: Node, style: StyleProp): void {
  if (typeof style === 'string')
    return node.runtime.complain(node, 'style', 'style must be an object, not a string')
  node.style = (isSimpleStyle(style) ? style : flattenStyle(style)) as RawStyle
  if (node.attached) mark(node, STYLE)
}

/** Makes a node that ends with the calling component. */
export function createNode(name: string, kind: string): Node {
  const node = new Node(useRuntime(name), kind)
  onCleanup(() => {
    destroyNode(node)
    if (node.props.focusScope) syncScope(node, undefined)
  })
  return node
}

/** Hands a finished node to its `ref`, and to Solid. */
export function finishNode(node: Node, props: NodeProps): JSX.Element {
  const { ref } = props
  if (typeof ref === 'function') ref(node)
  return node as unknown as JSX.Element
}
