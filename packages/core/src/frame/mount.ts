// Brings the tree that the passes see in line with the tree that the components have made.
import { type Mount, NO_NODES } from '../node/groups/mount'
import type { Node } from '../node/node'
import { pruneChildren, releaseChildren } from '../node/tree'
import { sortChildren } from '../paint/draw-order'
import type { Runtime } from './runtime'

/** Yoga's stack overruns some way past this. */
export const MAX_DEPTH = 256

export function refuseDepth(node: Node): void {
  node.runtime.complain(
    node,
    'children',
    `its children are left out, as nodes nest at most ${MAX_DEPTH} deep`,
  )
}

/** The children that a node should have mounted. */
function wantedChildren(node: Node): readonly Node[] {
  if (node.destroyed) return NO_NODES
  pruneChildren(node)
  if (node.mount.depth < MAX_DEPTH || !node.children.length) return node.children
  refuseDepth(node)
  return NO_NODES
}

/** How many items two lists share at their start, and how many more at their end. */
function sharedEnds(a: readonly Node[], b: readonly Node[]): { head: number; tail: number } {
  const shortest = Math.min(a.length, b.length)
  let head = 0
  let tail = 0
  while (head < shortest && a[head] === b[head]) head++
  while (head + tail < shortest && a[a.length - 1 - tail] === b[b.length - 1 - tail]) tail++
  return { head, tail }
}

/** The mounting pass. It tells every other pass when a node joins the tree, leaves it or ends. */
export class Mounter {
  constructor(private readonly runtime: Runtime) {}

  attachRoot(root: Node): void {
    // It and its layers do not count towards the limit.
    this.attach(root, -1)
  }

  /** Mounts the children that a node has now, and has layout and input take note. */
  update(node: Node): void {
    const changed = this.replaceChildren(node)
    this.attachChildren(node)
    if (!changed) return
    if (node.kind === 'text') this.runtime.queues.content.add(node)
    else this.runtime.layout.childrenChanged(node)
    this.runtime.inputChanged()
  }

  /** Frees what the nodes that have ended still hold. */
  freeDead(): void {
    const { dead, layout, backgrounds } = this.runtime
    if (!dead.length) return
    for (const node of dead) {
      const mount: Mount = node.mount
      for (const child of mount.children) this.unhost(child)
      mount.children = NO_NODES
      releaseChildren(node)
      if (mount.host && !mount.host.destroyed) this.update(mount.host)
    }
    // Only now has every host let go of them.
    for (const node of dead) {
      layout.free(node)
      backgrounds.release(node)
    }
    dead.length = 0
  }

  /** Returns whether they changed. Those that the lists share at either end are left alone. */
  private replaceChildren(node: Node): boolean {
    const mount: Mount = node.mount
    const before = mount.children
    const wanted = wantedChildren(node)
    this.runtime.queues.children.remove(node)
    if (wanted === before) return false
    mount.children = wanted
    const { head, tail } = sharedEnds(before, wanted)
    for (let index = before.length - tail - 1; index >= head; index--) {
      const child = before[index]!
      this.runtime.layout.removed(node, child)
      const staysHere = child.parent === node && !child.destroyed && wanted.length > 0
      if (!staysHere) this.unhost(child)
    }
    for (let index = head; index < wanted.length - tail; index++) this.host(node, wanted[index]!)
    return true
  }

  private host(host: Node, child: Node): void {
    const mount: Mount = child.mount
    if (mount.host && mount.host !== host) this.takeFrom(mount.host, child)
    mount.host = host
    mount.inText = host.kind === 'text'
  }

  /** Takes a node that has moved from its old host, whose own update may come later in the queue. */
  private takeFrom(host: Node, child: Node): void {
    const mount: Mount = host.mount
    mount.children = mount.children.filter((other) => other !== child)
    this.runtime.layout.removed(host, child)
    this.unhost(child)
  }

  private unhost(child: Node): void {
    const mount: Mount = child.mount
    mount.host = undefined
    mount.inText = false
    this.runtime.layout.orphaned(child)
    this.detach(child)
  }

  private attachChildren(node: Node): void {
    const { attached, children, depth } = node.mount
    if (!attached) return
    for (let index = 0; index < children.length; index++) {
      if (!children[index]!.mount.attached) this.attach(children[index]!, depth + 1)
    }
    // Their `zIndex` is known now that they have been styled.
    sortChildren(node)
  }

  private attach(node: Node, depth: number): void {
    const { queues, styler, layout, focus } = this.runtime
    const mount: Mount = node.mount
    mount.attached = true
    mount.depth = depth
    styler.restyle(node)
    layout.attached(node)
    focus.attached(node)
    queues.place.add(node)
    queues.paint.add(node)
    if (node.content) queues.content.add(node)
    if (node.props.onLayout) queues.notify.add(node)
    if (!node.children.length && !mount.children.length) return
    this.replaceChildren(node)
    this.attachChildren(node)
  }

  private detach(node: Node): void {
    const mount: Mount = node.mount
    if (!mount.attached) return
    mount.attached = false
    // A trap that outlives its place must let go.
    if (node.props.focusScope) this.runtime.focus.scopes.placed()
    this.runtime.placer.detached(node)
    this.runtime.scene.detached(node)
    for (const child of mount.children) this.detach(child)
  }
}
