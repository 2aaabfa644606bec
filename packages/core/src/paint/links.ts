// Gives a node's quads the words that say where they lie.
import { QUAD_WORDS, Quad, QuadFlag } from '../contract/quad'
import { type DataTable, NO_ROW } from '../contract/table'
import type { Words } from '../contract/words'
import { ownEffect, spoilLayers } from '../node/groups/effect'
import { GroupLink } from '../node/groups/placement'
import type { Node } from '../node/node'
import { linkOfQuads, snapFlag, writeLink } from '../place/groups'
import { linkCrop } from './crop'
import { outerQuads } from './layer'

// Filled and read within one call.
const spare = new GroupLink()
const resting = new GroupLink()

function linkRun(quads: Words, from: number, to: number, link: Readonly<GroupLink>): void {
  const flags = snapFlag(link)
  for (let slot = from; slot < to; slot++) writeLink(quads, slot * QUAD_WORDS, link, flags)
}

/** The quads of a node with an effect or a crop lie in up to three groups. */
function linkByKind(node: Node, quads: Words, table: DataTable): void {
  const { first, used, rare } = node.slots
  const effect = ownEffect(node)
  const inside = Math.min(used, effect ? outerQuads(effect) : 0)
  if (effect) {
    resting.rest(effect.rows[0]!, effect.snaps)
    linkRun(quads, first, first + inside, resting)
  }
  const writes = quads.changed.additions + table.changed.additions
  const link = linkOfQuads(node, spare)
  const crop = rare?.crop ?? NO_ROW
  if (crop !== NO_ROW) linkCrop(node, table, crop, link)
  resting.rest(crop, link.snaps)
  for (let slot = first + inside; slot < first + used; slot++) {
    const kind = quads.integers[slot * QUAD_WORDS + Quad.KIND]!
    // A mask erases what lies outside the node's own clip too.
    const own = kind & QuadFlag.ERASES ? node.placement.link : link
    linkRun(quads, slot, slot + 1, kind & QuadFlag.CROPPED ? resting : own)
  }
  if (quads.changed.additions + table.changed.additions !== writes) spoilLayers(node.placement.effect)
}

/** Gives a node's quads their present link. The first `skipped` may keep theirs. Only changed words are uploaded. */
export function linkQuads(node: Node, quads: Words, table: DataTable, skipped: number): void {
  const { first, used, rare } = node.slots
  if (!used) return
  if (rare || node.placement.effect) linkByKind(node, quads, table)
  else if (used > skipped) linkRun(quads, first + skipped, first + used, linkOfQuads(node, spare))
}
