// A group is a subtree that the renderer places through one row of the table. Its quads are relative to that row,
// so scrolling, sliding or fading it uploads the row and nothing else.
import type { Rect } from '@solid-hud/nav'
import { LINK_FLAG_BITS, Link, LinkFlag } from '../contract/quad'
import { GroupRow, ROW_WORDS } from '../contract/table'
import type { Words } from '../contract/words'
import { ownEffect } from '../node/groups/effect'
import type { GroupLink } from '../node/groups/placement'
import type { Node } from '../node/node'

/** A subtree with this many quads becomes a group once layout has moved it. Each group costs the shader a step. */
const MANY_QUADS = 64

const MANY_CHILDREN = 32

/** Whether a node is placed by coordinates of its own, which a game may well animate. */
function isPanel({ style: { rules } }: Node): boolean {
  return (rules.left ?? rules.top ?? rules.right ?? rules.bottom) !== undefined
}

/** Whether a node should be a group from now on. `hasMoved` says that it is on show and its place has changed. */
export function needsGroup(node: Node, hasMoved: boolean): boolean {
  if (node.placement.ownClip) return true
  // An effect's row already moves and fades it as a whole.
  if (ownEffect(node)) return node.style.look.scrollX !== 0 || node.style.look.scrollY !== 0
  if (hasMoved && node.slots.orderSpan >= MANY_QUADS) return true
  // Becoming a group rewrites every quad inside once, so a panel or a long list is one from the start.
  const { children } = node.mount
  if (children.length >= MANY_CHILDREN || (children.length > 0 && isPanel(node))) return true
  return node.style.look.moves && (node.mount.children.length > 0 || node.kind === 'text')
}

/** Writes the words that start a quad or a group. */
export function writeLink(words: Words, at: number, link: Readonly<GroupLink>, flags: number): void {
  words.setFloat(at + Link.MATRIX, link.a)
  words.setFloat(at + Link.MATRIX + 1, link.b)
  words.setFloat(at + Link.MATRIX + 2, link.c)
  words.setFloat(at + Link.MATRIX + 3, link.d)
  words.setFloat(at + Link.OFFSET, link.e)
  words.setFloat(at + Link.OFFSET + 1, link.f)
  words.setFloat(at + Link.OPACITY, link.opacity)
  words.setInteger(at + Link.OUTER, (link.outer << LINK_FLAG_BITS) | flags)
}

export const snapFlag = (link: Readonly<GroupLink>): number => (link.snaps ? LinkFlag.SNAPS : 0)

/** Writes the row of a group that does not scroll. */
export function writeStillGroup(table: Words, row: number, link: Readonly<GroupLink>, flags: number): void {
  writeLink(table, row * ROW_WORDS, link, flags)
  table.setFloat(row * ROW_WORDS + GroupRow.SCROLL, 0)
  table.setFloat(row * ROW_WORDS + GroupRow.SCROLL + 1, 0)
}

/** Gives a group's row the rectangle that it clips to. */
export function writeClip(table: Words, row: number, rect: Rect, radii: readonly number[]): void {
  const at = row * ROW_WORDS
  table.setFloat(at + GroupRow.RECT, rect.x)
  table.setFloat(at + GroupRow.RECT + 1, rect.y)
  table.setFloat(at + GroupRow.RECT + 2, rect.width)
  table.setFloat(at + GroupRow.RECT + 3, rect.height)
  for (let corner = 0; corner < radii.length; corner++)
    table.setFloat(at + GroupRow.RADII + corner, radii[corner]!)
}

/** Brings the row of a node's group up to date. */
export function writeGroup(node: Node, table: Words): void {
  const { group, link, ownClip } = node.placement
  const { look } = node.style
  const at = group * ROW_WORDS
  writeLink(table, at, link, snapFlag(link) | (ownClip ? LinkFlag.CLIPS : 0))
  table.setFloat(at + GroupRow.SCROLL, look.scrollX)
  table.setFloat(at + GroupRow.SCROLL + 1, look.scrollY)
  if (ownClip) writeClip(table, group, ownClip, ownClip.radii)
}

/** The link for a node's own quads. `spare` is filled and returned if the node's own link will not do. */
export function linkOfQuads(node: Node, spare: GroupLink): Readonly<GroupLink> {
  const { group, link, ownClip } = node.placement
  // Text is cut by its own clip; a box makes one only for what is inside it.
  const isInOwnGroup = group && (!ownClip || node.kind === 'text')
  if (!isInOwnGroup) return link
  // A node's scroll moves its children and not itself.
  spare.e = node.style.look.scrollX
  spare.f = node.style.look.scrollY
  spare.outer = group
  spare.snaps = link.snaps
  return spare
}
