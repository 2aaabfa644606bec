// A group is a subtree that the renderer places through one row of the table. Its quads are relative to that row,
// so scrolling, sliding or fading it uploads the row and nothing else.
import { LINK_FLAG_BITS, Link, LinkFlag } from '../contract/quad'
import { GroupRow, ROW_WORDS } from '../contract/table'
import type { Words } from '../contract/words'
import type { GroupLink } from '../node/groups/placement'
import type { Node } from '../node/node'

/** A subtree with this many quads becomes a group once layout has moved it. Each group costs the shader a step. */
const MANY_QUADS = 64

/** Whether a node should be a group from now on. `hasMoved` says that it is on show and its place has changed. */
export function needsGroup(node: Node, hasMoved: boolean): boolean {
  if (node.placement.ownClip) return true
  if (hasMoved && node.slots.orderSpan >= MANY_QUADS) return true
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

export const snapFlag = ({ placement }: Node): number => (placement.zoom ? 0 : LinkFlag.SNAPS)

/** Brings the row of a node's group up to date. */
export function writeGroup(node: Node, table: Words): void {
  const { group, link, ownClip } = node.placement
  const { look } = node.style
  const at = group * ROW_WORDS
  writeLink(table, at, link, snapFlag(node) | (ownClip ? LinkFlag.CLIPS : 0))
  table.setFloat(at + GroupRow.SCROLL, look.scrollX)
  table.setFloat(at + GroupRow.SCROLL + 1, look.scrollY)
  if (!ownClip) return
  table.setFloat(at + GroupRow.RECT, ownClip.x)
  table.setFloat(at + GroupRow.RECT + 1, ownClip.y)
  table.setFloat(at + GroupRow.RECT + 2, ownClip.width)
  table.setFloat(at + GroupRow.RECT + 3, ownClip.height)
  for (let corner = 0; corner < ownClip.radii.length; corner++) {
    table.setFloat(at + GroupRow.RADII + corner, ownClip.radii[corner]!)
  }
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
  return spare
}
