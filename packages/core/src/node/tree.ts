// The tree as the components have made it. The next update mounts it.
import type { NodeProps } from '../contract/node'
import type { Content } from './content'
import { NO_NODES } from './groups/mount'
import type { Node } from './node'

type SourceField = 'props' | 'content' | 'parent' | 'children' | 'destroyed'

/** The fields that this file writes. */
const sourceOf = (node: Node): { -readonly [Field in SourceField]: Node[Field] } => node

/** The props of a label, which is the `Text` that a box makes for bare text among its children. */
export const LABEL_PROPS: NodeProps = {}

/** No component owns a label, so it ends with its box. */
export const isLabel = (node: Node): boolean => node.props === LABEL_PROPS

/** Gives a new node its content, and returns that. */
export function setContent<Kind extends Content>(node: Node, content: Kind): Kind {
  sourceOf(node).content = content
  return content
}

/** Replaces a node's props, other than its style and its children. */
export function setProps(node: Node, props: NodeProps): void {
  const before = node.props
  sourceOf(node).props = props
  if (before.id === props.id || node.destroyed) return
  node.runtime.ids.remove(node, before.id)
  node.runtime.ids.add(node, props.id)
}

/** Replaces a node's children. One that is listed twice, or was shown elsewhere, ends up in one place. */
export function setChildren(parent: Node, wanted: readonly Node[]): void {
  const before = parent.children
  if (before.length === wanted.length && before.every((child, index) => child === wanted[index])) return
  for (const child of before) sourceOf(child).parent = undefined
  const children: Node[] = []
  for (const child of wanted) {
    if (child.parent === parent || child.destroyed) continue
    if (child.parent) removeChild(child.parent, child)
    sourceOf(child).parent = parent
    children.push(child)
  }
  replaceChildren(parent, children)
}

function removeChild(parent: Node, child: Node): void {
  replaceChildren(
    parent,
    parent.children.filter((other) => other !== child),
  )
}

function replaceChildren(parent: Node, children: readonly Node[]): void {
  sourceOf(parent).children = children.length ? children : NO_NODES
  // Attaching a node mounts its children anyway.
  if (parent.mount.attached) parent.runtime.queues.children.add(parent)
}

const isDestroyed = (node: Node): boolean => node.destroyed

/** Drops the children that have ended. Doing so once for many keeps the end of a long list linear. */
export function pruneChildren(node: Node): void {
  if (!node.children.some(isDestroyed)) return
  sourceOf(node).children = node.children.filter((child) => !child.destroyed)
}

/** Lets go of the children of a node that has ended. One that outlives it can be shown elsewhere later. */
export function releaseChildren(node: Node): void {
  for (const child of node.children) if (child.parent === node) sourceOf(child).parent = undefined
  sourceOf(node).children = NO_NODES
}

/** Ends a node. What the frame may still be using is freed by the next update. */
export function destroyNode(node: Node): void {
  if (node.destroyed) return
  const { runtime } = node
  sourceOf(node).destroyed = true
  runtime.nodeCount--
  runtime.dead.push(node)
  runtime.ids.remove(node, node.props.id)
  if (node.parent) runtime.queues.children.add(node.parent)
  node.content?.destroy?.()
  for (const child of node.children) if (isLabel(child)) destroyNode(child)
}

/** Calls `visit` for a node and each mounted descendant, in source order. */
export function walk(node: Node, visit: (node: Node) => void): void {
  visit(node)
  for (const child of node.mount.children) walk(child, visit)
}
