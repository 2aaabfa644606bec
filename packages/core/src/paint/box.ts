import { NO_EDGES } from '../layout/run-layout'
import { CURRENT_COLOR } from '../style/color'
import type { Node } from '../node/node'
import { cornerRadii } from './corners'
import { BOX, INSET_SHADOW, type QuadWriter, SHADOW } from './quads'

export const resolveColor = (node: Node, color: number): number =>
  color === CURRENT_COLOR ? node.text.color : color

/** Gives the last quad the node's corners and sweep. */
export function shapeQuad(node: Node, out: QuadWriter, width: number, height: number): QuadWriter {
  const { sweep, sweepStart } = node.look
  const radii = cornerRadii(node.look, width, height, node.runtime.radii)
  out.sweep(sweepStart / 360 + Math.min(0, sweep), Math.abs(sweep))
  return out.four(12, radii[0]!, radii[1]!, radii[2]!, radii[3]!)
}

function paintShadows(
  node: Node,
  out: QuadWriter,
  inset: boolean,
  x: number,
  y: number,
  w: number,
  h: number,
): void {
  const shadows = node.look.boxShadow!
  for (let index = shadows.length; index--;) {
    const shadow = shadows[index]!
    if (shadow.inset !== inset) continue
    out.add(inset ? INSET_SHADOW : SHADOW, x, y, w, h, resolveColor(node, shadow.color))
    shapeQuad(node, out, w, h).four(16, shadow.blur, shadow.x, shadow.y, shadow.spread)
  }
}

/** Paints a node's shadows, background and border. */
export function paintBox(node: Node, out: QuadWriter): void {
  const { look } = node
  if (look === node.runtime.defaultLook && !node.edges) return
  if (look.backgroundImage) look.backgroundImage.holdFor(node)
  else node.background?.set(undefined)
  const x = node.width * look.trimLeft
  const y = node.height * look.trimTop
  const width = node.width * (1 - look.trimRight) - x
  const height = node.height * (1 - look.trimBottom) - y
  if (width <= 0 || height <= 0) return

  if (look.boxShadow) paintShadows(node, out, false, x, y, width, height)
  const edges = node.edges ?? NO_EDGES
  const gradient = look.backgroundGradient
  gradient?.writeRow(node, gradient, width, height)
  if (look.backgroundColor || gradient || edges[0] || edges[1] || edges[2] || edges[3]) {
    out.add(BOX, x, y, width, height, resolveColor(node, look.backgroundColor), gradient ? node.gradient : 0)
    shapeQuad(node, out, width, height)
      .four(16, edges[0]!, edges[1]!, edges[2]!, edges[3]!)
      .color(1, resolveColor(node, look.borderColor))
  }
  look.backgroundImage?.paintOn(node, out, { x, y, width, height })
  if (look.boxShadow) paintShadows(node, out, true, x, y, width, height)
}
