import { BLANK_SLOT } from '../contract/quad'
import { Words } from '../contract/words'
import { spoilLayers } from '../node/groups/effect'
import { NO_NODES } from '../node/groups/mount'
import { type Slots, UNORDERED } from '../node/groups/slots'
import type { Node } from '../node/node'

/** A subtree that shrinks keeps up to this many spare entries, so that what follows it need not move. */
const MAX_SPARE_ENTRIES = 256

const hasZIndex = (node: Node): boolean => node.style.look.zIndex !== 0
const byZIndex = (a: Node, b: Node): number => a.style.look.zIndex - b.style.look.zIndex

/** Notes that a node's slots or children changed, and so the entries of each subtree that it is in. */
export function spoilOrder(node: Node): void {
  for (let at: Node | undefined = node; at && !at.slots.orderChanged; at = at.mount.host) {
    const slots: Slots = at.slots
    slots.orderChanged = true
  }
}

/** Puts a node's mounted children in paint order. */
export function sortChildren(node: Node): void {
  const slots: Slots = node.slots
  const { children } = node.mount
  slots.children = children.length > 1 && children.some(hasZIndex) ? [...children].sort(byZIndex) : children
  spoilOrder(node)
}

/** Forgets where a node was, since it has left the tree. */
export function forgetOrder(node: Node): void {
  const slots: Slots = node.slots
  slots.children = NO_NODES
  slots.orderStart = UNORDERED
  slots.orderSpan = 0
  slots.orderChanged = false
}

/** The list of slots in the order in which they are drawn: each node's own, and then those of its children. */
export class DrawOrder extends Words {
  count = 0

  /** Rewrites the subtrees that changed or must move. Returns whether there were any. */
  update(root: Node): boolean {
    if (!root.slots.orderChanged) return false
    this.count = this.writeSubtree(root, 0)
    return true
  }

  /** Writes a subtree's entries from `start` on, and returns where they end. */
  private writeSubtree(node: Node, start: number): number {
    const slots: Slots = node.slots
    if (!slots.orderChanged && slots.orderStart === start) return start + slots.orderSpan

    if (slots.orderChanged && node.placement.effect) spoilLayers(node.placement.effect)
    let end = start + slots.capacity
    this.reserve(end)
    for (let index = 0; index < slots.capacity; index++) this.setInteger(start + index, slots.first + index)
    const { children } = slots
    for (let index = 0; index < children.length; index++) end = this.writeSubtree(children[index]!, end)

    const spare = start + slots.orderSpan - end
    if (end > start && spare > 0 && spare <= MAX_SPARE_ENTRIES) end = this.writeBlanks(end, spare)
    slots.orderStart = start
    slots.orderSpan = end - start
    slots.orderChanged = false
    return end
  }

  private writeBlanks(start: number, count: number): number {
    const end = start + count
    this.reserve(end)
    for (let at = start; at < end; at++) this.setInteger(at, BLANK_SLOT)
    return end
  }
}
