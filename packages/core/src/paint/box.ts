import type { Rect } from '@solid-hud/nav'
import type { Picture } from '../contract/backend'
import { Mode } from '../contract/quad'
import type { QuadWriter } from '../contract/quad-writer'
import { type DataTable, NO_ROW } from '../contract/table'
import { TRANSPARENT } from '../node/look'
import type { Node } from '../node/node'
import { isRounded, isSwept, isTrimmed, trimmed, writeCrop } from './crop'
import { writeGradient } from './gradient'
import { contentEdgesOf, edgesOf, paintPicture } from './picture'
import { resolveColor, shapeQuad } from './shape-quad'

/** Which of a box's colours is that of its border. */
const BORDER_COLOR = 1

/** A border or a shadow of at least this many layout pixels a side leaves its middle out, for three more quads. */
const LEAST_HOLLOW = 160

/** Filled and read within one call, so that painting allocates nothing. */
const ownBox = { x: 0, y: 0, width: 0, height: 0 }

const isLarge = ({ width, height }: Rect): boolean => Math.min(width, height) >= LEAST_HOLLOW

function paintShadows(node: Node, out: QuadWriter, inset: boolean, area: Rect): void {
  const { boxShadow } = node.style.look
  if (!boxShadow) return
  const mode = inset ? Mode.INSET_SHADOW : Mode.SHADOW
  // As in CSS, the first shadow is on top.
  for (let index = boxShadow.length - 1; index >= 0; index--) {
    const shadow = boxShadow[index]!
    if (shadow.inset !== inset) continue
    out.add(mode, area.x, area.y, area.width, area.height, resolveColor(node, shadow.color))
    out.params(shadow.blur, shadow.x, shadow.y, shadow.spread)
    shapeQuad(node, out, area.width, area.height)
    if (isLarge(area)) out.hollowOut()
  }
}

function paintFill(node: Node, out: QuadWriter, area: Rect, color: number, row: number): void {
  const { top, right, bottom, left } = node.box.border
  const hasBorder = top + right + bottom + left > 0
  const isHollow = color === TRANSPARENT && row === NO_ROW
  if (isHollow && !hasBorder) return
  out.add(Mode.BOX, area.x, area.y, area.width, area.height, resolveColor(node, color), row)
  out.params(top, right, bottom, left).color(BORDER_COLOR, resolveColor(node, node.style.look.borderColor))
  shapeQuad(node, out, area.width, area.height)
  if (isHollow && isLarge(area)) out.hollowOut()
}

function paintBackground(
  node: Node,
  out: QuadWriter,
  table: DataTable,
  whole: Rect,
  area: Rect,
  crop: number,
): void {
  const { look } = node.style
  const row = look.backgroundGradient ? writeGradient(node, look.backgroundGradient, table, whole) : NO_ROW
  if (row === NO_ROW || !isTrimmed(look)) {
    paintFill(node, out, area, look.backgroundColor, row)
    return
  }
  // The gradient keeps its size and is cropped, and the border goes round what is left.
  out.add(Mode.BOX | crop, whole.x, whole.y, whole.width, whole.height, TRANSPARENT, row)
  paintFill(node, out, area, TRANSPARENT, NO_ROW)
}

/** The flag for the quads of a node's art and content, which is 0 if nothing crops them. */
function cropOf(node: Node, table: DataTable, box: Rect, background: Picture | undefined): number {
  const { look } = node.style
  const isImage = node.kind === 'image'
  if (!background && !node.content && !look.backgroundGradient) return 0
  const isArt = !!background || isImage || (!!look.backgroundGradient && isTrimmed(look))
  if (isTrimmed(look) || isSwept(look))
    return isArt || node.content ? writeCrop(node, table, trimmed(node, box), isArt) : 0
  // One quad can round its own corners, but a cell of several cannot.
  const hasCells = background ? edgesOf(look, background.borders) : isImage && contentEdgesOf(look)
  return hasCells && isRounded(node) ? writeCrop(node, table, box, true) : 0
}

function paintArea(
  node: Node,
  out: QuadWriter,
  table: DataTable,
  background: Picture | undefined,
  whole: Rect,
  crop: number,
): void {
  const area = trimmed(node, whole)
  if (area.width <= 0 || area.height <= 0) return
  paintShadows(node, out, false, area)
  paintBackground(node, out, table, whole, area, crop)
  if (background) {
    out.flags = crop
    paintPicture(node, out, background, whole, edgesOf(node.style.look, background.borders))
    out.flags = 0
  }
  paintShadows(node, out, true, area)
}

/**
 * Paints a node's shadows, background and border, and leaves the writer ready for its content. `background` is its
 * image, once that has loaded.
 */
export function paintBox(
  node: Node,
  out: QuadWriter,
  table: DataTable,
  background: Picture | undefined,
): void {
  ownBox.width = node.box.width
  ownBox.height = node.box.height
  const crop = cropOf(node, table, ownBox, background)
  const areas = node.content?.areas
  if (areas) for (const area of areas) paintArea(node, out, table, background, area, crop)
  else paintArea(node, out, table, background, ownBox, crop)
  out.flags = crop
}
