import { CONTENT, FRESH, LAYOUT, RELINK } from '../node/flags'
import { type Node, mark } from '../node/node'

const FIXED_WIDTH = 1
const FIXED_HEIGHT = 2
/** It has had a border, or padding. */
export const HAS_BORDER = 4
export const HAS_PADDING = 1 << 21
export const BASELINE_ITEMS = 8
export const BASELINE_SELF = 16
/** Something in it has depended on the size of its parent. */
const NEEDS_PARENT = 32
/** It has had a minimum or a maximum in percent. */
const PERCENT_LIMIT = 1 << 20
/** It has had a limit, a margin or padding in percent, whose basis Yoga's cache leaves out. */
export const UNCACHED = 1 << 22
/** Beneath it there has been an `UNCACHED` node, or a baseline. */
export const HOLDS_UNCACHED = 1 << 23
/** It has had a flex basis, which Yoga applies or not by what it has cached, when the parent's size is open. */
export const HAS_BASIS = 1 << 24
const HARMLESS =
  HAS_BASIS |
  HAS_BORDER |
  HAS_PADDING |
  PERCENT_LIMIT |
  BASELINE_ITEMS |
  BASELINE_SELF |
  UNCACHED |
  HOLDS_UNCACHED
/** The properties that let the parent, or the content, bend a fixed size. Each has a bit from 64 up. */
const BENDERS =
  'flex flexGrow flexShrink flexBasis aspectRatio minWidth minHeight maxWidth maxHeight position display'
const BENDER_BITS = /* @__PURE__ */ new Map(
  /* @__PURE__ */ BENDERS.split(' ').map((key, index) => [key, 64 << index]),
)

export const hasFixedSize = (node: Node): boolean => (~node.traits & (FIXED_WIDTH | FIXED_HEIGHT)) === 0

/** Whether the node's own style settles its size, so that changes inside it stop there. */
export function isBoundary(node: Node): boolean {
  if ((node.traits & ~HARMLESS) !== (FIXED_WIDTH | FIXED_HEIGHT)) return false
  // A baseline is read from descendants, however deep.
  for (let at = node; at.host; at = at.host)
    if (at.traits & BASELINE_SELF || at.host.traits & BASELINE_ITEMS) return false
  return true
}

/** Notes that something inside a node changed, and queues the nearest place that Yoga can run from. */
export function invalidateLayout(node: Node): void {
  for (let at: Node | undefined = node; at; at = at.host) at.flags |= RELINK
  while (node.host && !node.inText && !isBoundary(node)) node = node.host
  // A box inside text is laid out with its paragraph.
  if (node.inText) mark(node.host!, CONTENT)
  else mark(node, LAYOUT)
}

/** Yoga holds a percentage limit against the size of the grandparent too, so the parent is no boundary. */
export function passLimitUp({ host, traits }: Node): void {
  if (!host || !(traits & PERCENT_LIMIT)) return
  host.traits |= NEEDS_PARENT
  if (host.look.display !== 'contents') return invalidateLayout(host)
  host.traits |= PERCENT_LIMIT
  passLimitUp(host)
}

/** Notes that a property of the node's own box changed. */
export function layoutStyleChanged(node: Node, key: string, value: unknown): void {
  let bit = BENDER_BITS.get(key) ?? 0
  let on = value !== undefined
  if (key === 'flex' || key === 'flexBasis') node.traits |= HAS_BASIS
  if (typeof value === 'string' && value !== 'auto' && /^(m|padding)/.test(key)) node.traits |= UNCACHED
  if (key === 'width' || key === 'height') {
    bit = key === 'width' ? FIXED_WIDTH : FIXED_HEIGHT
    on = typeof value === 'number' && value >= 0
    if (!on && node.traits & bit && node.content) mark(node, CONTENT)
  } else if (key === 'alignItems' || key === 'alignSelf') {
    bit = key === 'alignItems' ? BASELINE_ITEMS : BASELINE_SELF
    on = value === 'baseline'
  } else if (key === 'position') on = value === 'static'
  else if (key === 'display') on = value === 'none' || value === 'contents'
  else if (key === 'flexGrow' || key === 'flexShrink') on = !!value
  else if (key.startsWith('padding') || key.startsWith('border')) {
    node.traits |=
      (key[0] === 'p' ? HAS_PADDING : HAS_BORDER) | (typeof value === 'string' ? NEEDS_PARENT : 0)
  }
  if (value === 'contents' ? node.traits & NEEDS_PARENT : typeof value === 'string' && /^m(in|ax)/.test(key))
    node.traits |= PERCENT_LIMIT
  node.traits = on ? node.traits | bit : node.traits & ~bit
  node.flags |= RELINK
  passLimitUp(node)
  invalidateBox(node)
}

/** Notes that a node's own size or place may have changed. */
export function invalidateBox(node: Node): void {
  // A new node's host has queued this already.
  if (node.flags & FRESH) return
  if (node.inText) mark(node.host!, CONTENT)
  else invalidateLayout(node.host ?? node)
}
