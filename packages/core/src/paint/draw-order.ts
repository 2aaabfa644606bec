import { BLANK_SLOT } from '../contract/quad'
import { Words } from '../contract/words'
import { spoilLayers } from '../node/groups/effect'
import { NO_NODES } from '../node/groups/mount'
import { type Slots, UNORDERED } from '../node/groups/slots'
import type { Node } from '../node/node'

/** A gap of blank entries follows each run of this many that had to be moved. It takes up later growth. */
const RUN_ENTRIES = 1024
const GAP_ENTRIES = 128
/** A subtree stays where it is while the gap before it is no longer than this. */
const MAX_GAP_ENTRIES = GAP_ENTRIES * 2
/** A push that this many old gaps can take is left to them. A new gap would only add to it. */
const GAPS_PER_PUSH = 8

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

/**
 * The list of slots in the order in which they are drawn: each node's own, and then those of its children. It has
 * gaps, so that what grows or shrinks moves the entries up to the next gap and not all that follow.
 */
export class DrawOrder extends Words {
  count = 0
  /** How many entries have been written since the last that stayed in place, or the last gap. */
  private moved = 0

  /** Rewrites the subtrees that changed or must move. Returns whether there were any. */
  update(root: Node): boolean {
    if (!root.slots.orderChanged) return false
    this.moved = 0
    this.count = this.writeSubtree(root, 0)
    return true
  }

  /** Where a subtree starts, given the first entry that is free. */
  private startOf({ slots }: Node, free: number): number {
    const gap = slots.orderStart - free
    // A subtree with no entries has nothing to keep in place.
    if (slots.orderSpan > 0 && gap >= 0 && gap <= MAX_GAP_ENTRIES) {
      this.moved = 0
      return slots.orderStart
    }
    const isSmallPush = slots.orderStart !== UNORDERED && gap <= 0 && -gap <= GAP_ENTRIES * GAPS_PER_PUSH
    if (this.moved < RUN_ENTRIES * (isSmallPush ? GAPS_PER_PUSH : 1)) return free
    this.moved = 0
    return free + GAP_ENTRIES
  }

  /** Writes a subtree's entries from `free` on, or a little later, and returns where they end. */
  private writeSubtree(node: Node, free: number): number {
    const slots: Slots = node.slots
    const start = this.startOf(node, free)
    this.reserve(start + slots.capacity)
    for (let at = free; at < start; at++) this.setInteger(at, BLANK_SLOT)
    if (!slots.orderChanged && slots.orderStart === start) return start + slots.orderSpan

    if (slots.orderChanged) spoilLayers(node.placement.effect)
    for (let index = 0; index < slots.capacity; index++) this.setInteger(start + index, slots.first + index)
    this.moved += slots.capacity
    let end = start + slots.capacity
    const { children } = slots
    for (let index = 0; index < children.length; index++) end = this.writeSubtree(children[index]!, end)
    slots.orderStart = start
    slots.orderSpan = end - start
    slots.orderChanged = false
    return end
  }
}
