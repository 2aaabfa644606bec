import { CHILDREN } from './flags'
import { NO_NODES, type Node, mark } from './node'

/** Makes `children`, which the node keeps, its children. The next update mounts them. */
export function setChildren(parent: Node, children: Node[]): void {
  const before = parent.children
  if (before.length === children.length && before.every((child, index) => child === children[index])) return
  for (let index = 0; index < before.length; index++) before[index]!.parent = undefined
  let kept = 0
  for (let index = 0; index < children.length; index++) {
    const child = children[index]!
    // A node that is listed twice, or was shown elsewhere, ends up in one place.
    if (child.parent === parent || child.destroyed) continue
    if (child.parent) removeChild(child)
    child.parent = parent
    children[kept++] = child
  }
  if (kept < children.length) children.length = kept
  parent.children = kept ? children : NO_NODES
  if (parent.attached) mark(parent, CHILDREN)
}

function removeChild(child: Node): void {
  const parent = child.parent!
  parent.children = parent.children.filter((other) => other !== child)
  mark(parent, CHILDREN)
}

/** Ends a node. What the frame may still be using is freed by the next update. */
export function destroyNode(node: Node): void {
  if (node.destroyed) return
  const { runtime } = node
  node.destroyed = true
  runtime.nodes--
  runtime.dead.push(node)
  runtime.ids.remove(node, node.props.id)
  if (node.parent) mark(node.parent, CHILDREN)
  node.labels?.forEach(destroyNode)
  node.content?.destroy?.()
  node.background?.set(undefined)
}
