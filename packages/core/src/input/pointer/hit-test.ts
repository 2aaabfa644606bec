import { wantsFocus } from '../focus/tree-focus'
import { cornerRadii, insideBox } from '../../paint/corners'
import { toLocal } from '../../paint/matrix'
import { INERT } from '../../node/flags'
import { paintOrder } from '../../frame/mount'
import type { Node } from '../../node/node'

function isSolid(node: Node): boolean {
  const { look, props } = node
  if (look.pointerEvents !== 'auto') return look.pointerEvents === 'solid'
  const painted =
    look.backgroundColor >>> 24 || look.backgroundGradient || look.backgroundImage || node.content?.solid
  return !!(
    (painted && node.alpha > 0) ||
    wantsFocus(node) ||
    props.onPress ||
    props.onDoublePress ||
    props.onLongPress ||
    props.onPointerDown ||
    props.onPointerMove ||
    props.onPointerUp ||
    props.onPointerEnter ||
    props.onPointerLeave ||
    props.onWheel ||
    node.style.hovered
  )
}

/** The topmost solid node at a point in screen CSS pixels, as of the last update. */
export function hitTest(node: Node, x: number, y: number, local = { x: 0, y: 0 }): Node | undefined {
  if (!node.shown || node.destroyed || node.state & INERT || node.look.pointerEvents === 'none')
    return undefined
  const clip = node.ownClip
  if (clip) toLocal(node, x, y, local)
  if (!clip || insideBox(local.x - clip.x, local.y - clip.y, clip.width, clip.height, clip.radii)) {
    const children = paintOrder(node)
    for (let index = children.length; index--;) {
      const hit = hitTest(children[index]!, x, y, local)
      if (hit) return hit
    }
  }
  const { width, height, content } = node
  toLocal(node, x, y, local)
  if (content?.covers) return isSolid(node) && content.covers(local.x, local.y) ? node : undefined
  if (!(local.x >= 0 && local.y >= 0 && local.x < width && local.y < height) || !isSolid(node))
    return undefined
  return insideBox(local.x, local.y, width, height, cornerRadii(node.look, width, height, node.runtime.radii))
    ? node
    : undefined
}

/** A node and its ancestors, innermost first. */
export function pathOf(node: Node | undefined): Node[] {
  const path: Node[] = []
  for (; node; node = node.host) path.push(node)
  return path
}
