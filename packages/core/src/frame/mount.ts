import type { Runtime } from './runtime'
import { invalidateLayout, passLimitUp } from '../layout/invalidate'
import { untile } from '../layout/tiles'
import { restyle } from '../style/apply'
import { CHILDREN, CONTENT, CUT, FRESH, INSERTED, NOTIFY, ORDER, PAINT, PLACE, RELINK } from '../node/flags'
import { NO_NODES, type Node, mark, markUp } from '../node/node'

/** Yoga's stack overruns some way past this. */
export const MAX_DEPTH = 256

export function refuseDepth(node: Node): void {
  node.runtime.complain(
    node,
    'children',
    `its children are left out, as nodes nest at most ${MAX_DEPTH} deep`,
  )
}

function detach(node: Node): void {
  if (!node.attached) return
  node.attached = node.shown = false
  node.offset = -1
  node.flags &= ~CUT
  node.content?.placed?.()
  for (const child of node.mounted) detach(child)
}

function attach(node: Node, depth: number): void {
  node.attached = true
  node.depth = depth
  node.used = node.capacity = node.packed = 0
  node.flags |= ORDER | FRESH | RELINK
  restyle(node)
  node.runtime.focus.mounted(node)
  mark(node, PLACE | PAINT | (node.content ? CONTENT : 0) | (node.props.onLayout ? NOTIFY : 0))
  if (node.children.length || node.mounted.length) mountChildren(node)
  node.flags &= ~FRESH
}

function unlink(child: Node): void {
  child.flags &= ~INSERTED
  child.host = undefined
  child.inText = false
  detach(child)
}

const isDestroyed = (node: Node): boolean => node.destroyed

/** Brings `mounted` in line with `children`. Yoga loses children here, and gains them in the next layout. */
export function mountChildren(node: Node): void {
  node.flags &= ~CHILDREN
  if (node.children.some(isDestroyed)) node.children = node.children.filter((child) => !child.destroyed)
  let wanted = node.destroyed ? NO_NODES : node.children
  if (node.depth >= MAX_DEPTH && wanted.length) {
    refuseDepth(node)
    wanted = NO_NODES
  }
  const before = node.mounted
  if (wanted !== before) {
    let head = 0
    let tail = 0
    const common = Math.min(before.length, wanted.length)
    while (head < common && before[head] === wanted[head]) head++
    while (head + tail < common && before[before.length - 1 - tail] === wanted[wanted.length - 1 - tail])
      tail++
    node.mounted = wanted
    for (let index = before.length - tail - 1; index >= head; index--) {
      const child = before[index]!
      if (child.flags & INSERTED) node.yoga!.removeChild(child.yoga!)
      if (child.parent === node && !child.destroyed && wanted.length) child.flags &= ~INSERTED
      else unlink(child)
    }
    for (let index = head; index < wanted.length - tail; index++) {
      const child = wanted[index]!
      if (child.host && child.host !== node) mountChildren(child.host)
      child.host = node
      child.inText = node.kind === 'text'
      if (child.traits) passLimitUp(child)
    }
    markUp(node, ORDER)
    // The change that attaches a node has queued the rest.
    if (!(node.flags & FRESH)) {
      if (node.kind === 'text') mark(node, CONTENT)
      else invalidateLayout(node)
      node.runtime.focusChanged()
    }
  }
  for (let index = 0; node.attached && index < wanted.length; index++)
    if (!wanted[index]!.attached) attach(wanted[index]!, node.depth + 1)
}

/** Frees what destroyed nodes held. Their hosts must have let go of them first. */
export function freeDead(runtime: Runtime): void {
  for (const node of runtime.dead) {
    // A child that outlives its parent can be shown elsewhere later.
    node.mounted.forEach(unlink)
    for (const child of node.children) if (child.parent === node) child.parent = undefined
    if (node.host && !node.host.destroyed) mountChildren(node.host)
    node.children = node.mounted = node.ordered = NO_NODES
  }
  for (const node of runtime.dead) {
    runtime.table.free(node.gradient)
    runtime.table.free(node.ownClip?.row ?? 0)
    untile(node)
    if (node.yoga) runtime.freeYogaNode(node.yoga)
    node.yoga = undefined
  }
  runtime.dead.length = 0
}

/** The children in paint order. */
export function paintOrder(node: Node): Node[] {
  if (node.flags & ORDER) {
    node.flags &= ~ORDER
    const { mounted } = node
    const layered = mounted.length > 1 && mounted.some((child) => child.look.zIndex)
    node.ordered = layered ? [...mounted].sort((a, b) => a.look.zIndex - b.look.zIndex) : mounted
  }
  return node.ordered
}

/** Calls `visit` for a node and each mounted descendant, in source order. */
export function walk(node: Node, visit: (node: Node) => void): void {
  visit(node)
  for (const child of node.mounted) walk(child, visit)
}
