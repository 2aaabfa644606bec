import type { Point } from '../../contract/node'
import { toLocal } from '../../node/matrix'
import type { Node } from '../../node/node'
import { cornerRadii, insideBox } from '../../place/corners'
import { alphaOf } from '../../style/color'
import { wantsFocus } from '../states'

function isPainted({ style: { look }, content, placement }: Node): boolean {
  const hasPaint =
    alphaOf(look.backgroundColor) || look.backgroundGradient || look.backgroundImage || content?.solid
  return !!hasPaint && placement.alpha > 0
}

function listens({ props, style }: Node): boolean {
  return !!(
    props.onPress ||
    props.onDoublePress ||
    props.onLongPress ||
    props.onPointerDown ||
    props.onPointerMove ||
    props.onPointerUp ||
    props.onPointerEnter ||
    props.onPointerLeave ||
    props.onWheel ||
    style.given.hovered
  )
}

function isSolid(node: Node): boolean {
  const { pointerEvents } = node.style.look
  if (pointerEvents !== 'auto') return pointerEvents === 'solid'
  return isPainted(node) || wantsFocus(node) || listens(node)
}

/** Whether a node itself takes a point in its own pixels. */
function takes(node: Node, { x, y }: Point): boolean {
  if (node.content?.covers) return isSolid(node) && node.content.covers(x, y)
  const { width, height } = node.box
  const isInRectangle = x >= 0 && y >= 0 && x < width && y < height
  if (!isInRectangle || !isSolid(node)) return false
  return insideBox(x, y, width, height, cornerRadii(node.style.look, width, height, []))
}

/** The topmost solid node at a point in screen CSS pixels, as of the last update. `local` is scratch space. */
export function hitTest(node: Node, x: number, y: number, local = { x: 0, y: 0 }): Node | undefined {
  const { placement, style } = node
  if (!node.visible || style.inert || style.look.pointerEvents === 'none') return undefined
  const clip = placement.ownClip
  if (clip) toLocal(placement, x, y, local)
  if (!clip || insideBox(local.x - clip.x, local.y - clip.y, clip.width, clip.height, clip.radii)) {
    const { children } = node.slots
    for (let index = children.length - 1; index >= 0; index--) {
      const hit = hitTest(children[index]!, x, y, local)
      if (hit) return hit
    }
  }
  return takes(node, toLocal(placement, x, y, local)) ? node : undefined
}

/** A node and its ancestors, innermost first. */
export function pathOf(node: Node | undefined): Node[] {
  const path: Node[] = []
  for (let at = node; at; at = at.mount.host) path.push(at)
  return path
}

/** The root's children, the topmost first. */
export const layersOf = (root: Node): Node[] => [...root.slots.children].reverse()
