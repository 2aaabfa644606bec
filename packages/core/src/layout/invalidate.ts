// Yoga's time grows with the tree that it runs from. These functions find the smallest tree that a change can affect.
import type { Node } from '../node/node'
import { stateOf } from './state'

/** Whether a baseline is read from inside a node. Yoga takes it from descendants, however deep. */
function feedsBaseline(node: Node): boolean {
  for (let at = node; at.mount.host; at = at.mount.host) {
    if (stateOf(at).rules.alignsSelfOnBaseline) return true
    if (stateOf(at.mount.host).rules.alignsItemsOnBaseline) return true
  }
  return false
}

/** Whether nothing outside a node can change what is inside it, nor the reverse, so that Yoga can run from it alone. */
export function isBoundary(node: Node): boolean {
  const { rules, holdsPercentLimit } = stateOf(node)
  return rules.settlesOwnSize && !holdsPercentLimit && !feedsBaseline(node)
}

/** Notes that something inside a node changed, and queues the nearest place that Yoga can run from. */
export function invalidateInside(node: Node): void {
  // A layout from further up may come first, and must find its way down to the change.
  for (let at: Node | undefined = node; at; at = at.mount.host) stateOf(at).needsSync = true

  let top = node
  while (top.mount.host && !top.mount.inText && !isBoundary(top)) top = top.mount.host
  const { queues } = node.runtime
  // A box inside text is laid out with its paragraph.
  if (top.mount.inText) queues.content.add(top.mount.host!)
  else queues.layout.add(top)
}

/** Notes that a node's own size or place may have changed. */
export function invalidateBox(node: Node): void {
  const { host, inText } = node.mount
  if (inText) node.runtime.queues.content.add(host!)
  else invalidateInside(host ?? node)
}

/**
 * Yoga holds a limit in percent against the size of the grandparent too, so the parent of a node that has one is no
 * boundary. The parent that counts is the nearest host that has a box.
 */
export function notePercentLimit(node: Node): void {
  const { rules, holdsPercentLimit } = stateOf(node)
  const { host } = node.mount
  const isLimited = rules.hasPercentLimit || (rules.isContents && holdsPercentLimit)
  if (!host || !isLimited) return
  stateOf(host).holdsPercentLimit = true
  notePercentLimit(host)
  invalidateInside(host)
}
