// The quads that an effect paints before the node's own. Each takes exactly one slot, so the renderer can find it.
import type { Picture } from '../contract/backend'
import { Mode, QuadFlag } from '../contract/quad'
import type { QuadWriter } from '../contract/quad-writer'
import { type DataTable, NO_ROW } from '../contract/table'
import type { Effect } from '../node/groups/effect'
import type { Slots } from '../node/groups/slots'
import { TRANSPARENT, WHITE } from '../node/look'
import type { Node } from '../node/node'
import { trimmed } from './crop'
import { fillGradientRow } from './gradient'
import { paintStretched } from './picture'
import { shapeQuad } from './shape-quad'

/** A mask's picture, or why there is none. */
export type MaskPicture = Picture | 'loading' | 'failed'

function maskRow(node: Node, table: DataTable): number {
  const slots: Slots = node.slots
  const gradient = node.style.look.maskImage?.gradient
  if (!gradient) return NO_ROW
  slots.rare ??= { crop: NO_ROW, mask: NO_ROW }
  if (slots.rare.mask === NO_ROW) slots.rare.mask = table.allocate()
  fillGradientRow(node, gradient, table, slots.rare.mask, node.box)
  return slots.rare.mask
}

/** Paints the node's box with the alpha of its mask. One that is loading hides all, and one that failed hides nothing. */
function paintMask(node: Node, out: QuadWriter, table: DataTable, picture: MaskPicture | undefined): void {
  const { width, height } = node.box
  if (typeof picture === 'object' && paintStretched(node, out, picture, { x: 0, y: 0, width, height })) return
  out.add(Mode.BOX, 0, 0, width, height, picture === 'loading' ? TRANSPARENT : WHITE, maskRow(node, table))
}

/** Paints the shape in which the filtered backdrop shows. Trimming would squash a mask, so a masked one stays whole. */
function paintBackdrop(
  node: Node,
  out: QuadWriter,
  table: DataTable,
  picture: MaskPicture | undefined,
): void {
  const whole = { x: 0, y: 0, width: node.box.width, height: node.box.height }
  const { maskImage } = node.style.look
  const { x, y, width, height } = maskImage ? whole : trimmed(node, whole)
  if (maskImage) paintMask(node, out, table, picture)
  else out.add(Mode.BOX, x, y, width, height, width > 0 && height > 0 ? WHITE : TRANSPARENT)
  shapeQuad(node, out, width, height)
}

export function paintEffect(
  effect: Readonly<Effect>,
  out: QuadWriter,
  table: DataTable,
  picture: MaskPicture | undefined,
): void {
  const { node } = effect
  if (effect.backdrop.length) paintBackdrop(node, out, table, picture)
  // The last step of painting makes this a glyph, with no field and no gradient, once the layer's size is known.
  if (effect.layer === effect) out.add(Mode.BOX, 0, 0, 0, 0, TRANSPARENT).sweep(0, 0)
  if (!effect.masked) return
  out.flags = QuadFlag.ERASES
  paintMask(node, out, table, picture)
  out.flags = 0
}
