import type { Rect } from '@solid-hud/nav'
import type { Picture } from '../contract/backend'
import { Mode } from '../contract/quad'
import type { QuadWriter } from '../contract/quad-writer'
import { type DataTable, NO_ROW } from '../contract/table'
import { TRANSPARENT } from '../node/look'
import type { Node } from '../node/node'
import { writeGradient } from './gradient'
import { paintNineSlice, paintPicture } from './picture'
import { resolveColor, shapeQuad } from './shape-quad'

/** Which of a box's colours is that of its border. */
const BORDER_COLOR = 1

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
  }
}

function paintFill(node: Node, out: QuadWriter, table: DataTable, area: Rect): void {
  const { backgroundColor, backgroundGradient, borderColor } = node.style.look
  const { top, right, bottom, left } = node.box.border
  const hasBorder = top + right + bottom + left > 0
  if (backgroundColor === TRANSPARENT && !backgroundGradient && !hasBorder) return
  const row = backgroundGradient ? writeGradient(node, backgroundGradient, table, area) : NO_ROW
  out.add(Mode.BOX, area.x, area.y, area.width, area.height, resolveColor(node, backgroundColor), row)
  out.params(top, right, bottom, left).color(BORDER_COLOR, resolveColor(node, borderColor))
  shapeQuad(node, out, area.width, area.height)
}

/** Paints a node's shadows, background and border. `background` is its image, once that has loaded. */
export function paintBox(
  node: Node,
  out: QuadWriter,
  table: DataTable,
  background: Picture | undefined,
): void {
  const areas = node.content?.areas
  if (areas) for (const area of areas) paintArea(node, out, table, background, area)
  else paintArea(node, out, table, background, { x: 0, y: 0, width: node.box.width, height: node.box.height })
}

function paintArea(
  node: Node,
  out: QuadWriter,
  table: DataTable,
  background: Picture | undefined,
  whole: Rect,
): void {
  const { look } = node.style
  const area = {
    x: whole.x + whole.width * look.trimLeft,
    y: whole.y + whole.height * look.trimTop,
    width: whole.width * (1 - look.trimLeft - look.trimRight),
    height: whole.height * (1 - look.trimTop - look.trimBottom),
  }
  if (area.width <= 0 || area.height <= 0) return

  paintShadows(node, out, false, area)
  paintFill(node, out, table, area)
  if (background && look.backgroundSlice) paintNineSlice(node, out, background, area, look.backgroundSlice)
  else if (background) paintPicture(node, out, background, area)
  paintShadows(node, out, true, area)
}
