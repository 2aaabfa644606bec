// Joins a primitive's props to its node. A static prop is set once, and only one that can change gets an effect.
import type { HudNode, NodeProps } from '../contract/node'
import { runtimeOf, useRuntime } from '../frame/context'
import { Node } from '../node/node'
import { destroyNode, setProps } from '../node/tree'
import {
  type JSX,
  bindRepeatable,
  hasGetter,
  isLive,
  isProxy,
  isSolid2,
  onRemoved,
  unowned,
  untrack,
  watch,
} from '../reactive/index'
import { readStyle, setStyle } from '../style/apply'
import { isSimpleStyle } from '../style/flatten'

/** The names of the props that every primitive takes, for a widget to split from its own. */
export const nodePropNames = [
  'id',
  'ref',
  'style',
  'disabled',
  'inert',
  'focusable',
  'focusableWhenDisabled',
  'autoFocus',
  'next',
  'focusScope',
  'accessible',
  'debugName',
  'waive',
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

/** The props that a node keeps a copy of, so that events read no getter. */
const COPIED_PROPS = new Set<string>(nodePropNames.filter((name) => name !== 'style' && name !== 'ref'))

/** Calls `apply` with a prop's value: once if it is static, and after each change if it is not. */
export function bindProp<Props extends object, Key extends keyof Props & string>(
  props: Props,
  key: Key,
  apply: (value: Props[Key]) => void,
): void {
  if (isLive(props, key)) watch(() => props[key], apply)
  else if (key in props) apply(props[key])
}

function copyProps(props: NodeProps): NodeProps {
  const copy: Record<string, unknown> = {}
  for (const key in props) if (COPIED_PROPS.has(key)) copy[key] = props[key as keyof NodeProps]
  return copy
}

function changesBlocks(before: NodeProps, after: NodeProps): boolean {
  return (
    before.disabled !== after.disabled ||
    before.inert !== after.inert ||
    before.focusableWhenDisabled !== after.focusableWhenDisabled
  )
}

function changesNavigation(before: NodeProps, after: NodeProps): boolean {
  return (
    before.focusable !== after.focusable ||
    !before.onPress !== !after.onPress ||
    before.id !== after.id ||
    before.next !== after.next ||
    before.focusScope !== after.focusScope
  )
}

function applyProps(node: Node, props: NodeProps): void {
  const runtime = runtimeOf(node)
  const before = node.props
  setProps(node, props)
  if (before.focusScope !== props.focusScope) runtime.focus.scopes.sync(node)
  if (!node.mount.attached) return
  runtime.revision++
  if (changesBlocks(before, props)) runtime.queues.style.add(node)
  if (changesNavigation(before, props)) runtime.inputChanged()
}

function bindCopiedProps(node: Node, props: NodeProps): void {
  let hasAny = false
  let canChange = isProxy(props)
  // Listing a proxy's keys would read its signals.
  for (const key in canChange ? undefined : props) {
    if (canChange || !COPIED_PROPS.has(key)) continue
    hasAny = true
    canChange = hasGetter(props, key)
  }
  if (canChange) {
    watch(
      () => copyProps(props),
      (copy) => applyProps(node, copy),
    )
  } else if (hasAny) applyProps(node, copyProps(props))
}

export function bindStyle(node: Node, props: Pick<NodeProps, 'style'>): void {
  if (!isLive(props, 'style')) {
    if (!props.style) return
    if (isSimpleStyle(props.style)) {
      setStyle(node, props.style)
      return
    }
  }
  // Even a static style can hold getters, or parts of a store.
  bindRepeatable(
    () => readStyle(node, props.style),
    (style) => setStyle(node, style),
  )
}

/** Keeps a node's props and style up to date. */
export function bindProps(node: Node, props: NodeProps): void {
  bindCopiedProps(node, props)
  bindStyle(node, props)
}

/** Makes a node that ends with the calling component. `name` is the component's, for errors. */
export function createNode(name: string, kind: string): Node {
  const runtime = useRuntime(name)
  const node = new Node(runtime, kind)
  onRemoved(() => {
    destroyNode(node)
    if (node.props.focusScope) runtime.focus.scopes.sync(node)
  })
  return node
}

/** Calls a `ref`, or each of a list of them. On Solid 2 it runs with no owner, so that it can be a signal's setter. */
export function giveRef(ref: NodeProps['ref'], node: HudNode): void {
  if (Array.isArray(ref)) for (const each of ref) giveRef(each as NodeProps['ref'], node)
  else if (typeof ref !== 'function') return
  else if (isSolid2) unowned(() => ref(node))
  else ref(node)
}

/** Hands a finished node to its `ref`, and to Solid. */
export function finishNode(node: Node, props: NodeProps): JSX.Element {
  giveRef(
    untrack(() => props.ref),
    node,
  )
  return node as unknown as JSX.Element
}
