// Yoga keeps each node's last results, and in a few cases reuses them when it should not. A changed tree would then
// differ from a fresh one, so the nodes concerned are laid out afresh each time.
import type { BoxRules } from './box-rules'

/** A set of bits, each a condition under which a node's kept results cannot be trusted. */
export const Doubt = {
  NONE: 0,
  ALWAYS: 1,
  /** When the room across has no bound, as it can beneath a node that scrolls or is absolute. */
  IF_WIDTH_OPEN: 2,
  IF_HEIGHT_OPEN: 4,
  /** A baseline is read from the node. Yoga adds the last layout's positions to it, so all beneath are in doubt. */
  ON_BASELINE: 8,
} as const

/** When a child's kept results are in doubt. `parent` is the nearest host that has a box. */
export function doubtsAbout(child: BoxRules, parent: BoxRules): number {
  if (child.hasUncachedPercent) return Doubt.ALWAYS
  // A basis is ignored while the parent is measured in open room, and whether that happens depends on the cache.
  if (child.hasBasis) return parent.isRow ? Doubt.IF_WIDTH_OPEN : Doubt.IF_HEIGHT_OPEN
  return Doubt.NONE
}

/** The conditions that hold at the top of a layout. */
export const conditionsAtTop = (rules: BoxRules): number =>
  withoutFixedSides(Doubt.ALWAYS | Doubt.IF_WIDTH_OPEN | Doubt.IF_HEIGHT_OPEN, rules)

/** The conditions that hold inside a child, given those inside its parent. */
export function conditionsInside(child: BoxRules, parent: BoxRules, outside: number): number {
  if (child.isContents) return outside
  let conditions = outside
  if (child.isAbsolute && !child.spansWidth) conditions |= Doubt.IF_WIDTH_OPEN
  if (child.isAbsolute && !child.spansHeight) conditions |= Doubt.IF_HEIGHT_OPEN
  if (parent.scrolls) conditions |= parent.isRow ? Doubt.IF_WIDTH_OPEN : Doubt.IF_HEIGHT_OPEN
  return withoutFixedSides(conditions, child)
}

function withoutFixedSides(conditions: number, rules: BoxRules): number {
  const closed =
    (rules.hasFixedWidth ? Doubt.IF_WIDTH_OPEN : 0) | (rules.hasFixedHeight ? Doubt.IF_HEIGHT_OPEN : 0)
  return conditions & ~closed
}
