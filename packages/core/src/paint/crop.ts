// Trim and sweep change the shape of a plain box. Anything else would be squashed by that, so it is cropped: its quads
// go through a group that clips them.
import type { Rect } from '@solid-hud/nav'
import { LinkFlag, QuadFlag } from '../contract/quad'
import { type DataTable, GroupRow, NO_ROW, ROW_WORDS } from '../contract/table'
import type { GroupLink } from '../node/groups/placement'
import type { Slots } from '../node/groups/slots'
import type { Look } from '../node/look'
import type { Node } from '../node/node'
import { cornerRadii } from '../place/corners'
import { snapFlag, writeClip, writeStillGroup } from '../place/groups'
import { sweepStartOf } from './shape-quad'

/** Text and shapes can overflow their box, and keep this many pixels of that on a side that is not trimmed. */
const OVERFLOW = 2048

const SQUARE = [0, 0, 0, 0]
// Filled and read within one call.
const radii = [0, 0, 0, 0]
const loose = { x: 0, y: 0, width: 0, height: 0 }
const remainder = { x: 0, y: 0, width: 0, height: 0 }

export const isTrimmed = (look: Readonly<Look>): boolean =>
  look.trimLeft + look.trimRight + look.trimTop + look.trimBottom > 0

export const isSwept = (look: Readonly<Look>): boolean => Math.abs(look.sweep) < 1

export const isRounded = (node: Node): boolean =>
  cornerRadii(node.style.look, node.box.width, node.box.height, radii).some(Boolean)

/** What trimming leaves of a rectangle. The answer holds until the next call. */
export function trimmed({ style: { look } }: Node, whole: Rect): Readonly<Rect> {
  if (!isTrimmed(look)) return whole
  remainder.x = whole.x + whole.width * look.trimLeft
  remainder.y = whole.y + whole.height * look.trimTop
  remainder.width = whole.width * Math.max(0, 1 - look.trimLeft - look.trimRight)
  remainder.height = whole.height * Math.max(0, 1 - look.trimTop - look.trimBottom)
  return remainder
}

function withOverflow(look: Readonly<Look>, area: Rect): Rect {
  // A sweep turns around the middle, which only an even overflow leaves in place.
  if (area.width <= 0 || area.height <= 0 || (isSwept(look) && isTrimmed(look))) return area
  const left = look.trimLeft ? 0 : OVERFLOW
  const top = look.trimTop ? 0 : OVERFLOW
  loose.x = area.x - left
  loose.y = area.y - top
  loose.width = area.width + left + (look.trimRight ? 0 : OVERFLOW)
  loose.height = area.height + top + (look.trimBottom ? 0 : OVERFLOW)
  return loose
}

/** Sets up the group that crops a node's quads to `area`, and returns the flag that sends a quad through it. */
export function writeCrop(node: Node, table: DataTable, area: Rect, hasCorners: boolean): number {
  const slots: Slots = node.slots
  const { look } = node.style
  slots.rare ??= { crop: NO_ROW, mask: NO_ROW }
  if (slots.rare.crop === NO_ROW) slots.rare.crop = table.allocate()
  const row = slots.rare.crop
  if (hasCorners) writeClip(table, row, area, cornerRadii(look, area.width, area.height, radii))
  else writeClip(table, row, withOverflow(look, area), SQUARE)
  table.setFloat(row * ROW_WORDS + GroupRow.SWEEP, sweepStartOf(look))
  table.setFloat(row * ROW_WORDS + GroupRow.SWEEP + 1, Math.abs(look.sweep))
  return QuadFlag.CROPPED | (isSwept(look) ? QuadFlag.SWEPT : 0)
}

/** Puts that group where the node's other quads are. */
export function linkCrop(node: Node, table: DataTable, row: number, link: Readonly<GroupLink>): void {
  const sweeps = isSwept(node.style.look) ? LinkFlag.SWEEPS : 0
  writeStillGroup(table, row, link, snapFlag(link) | LinkFlag.CLIPS | sweeps)
}
