import type { QuadWriter } from '../contract/quad-writer'
import { CURRENT_COLOR, type Look } from '../node/look'
import type { Node } from '../node/node'
import { cornerRadii } from '../place/corners'

/** Filled and read within one call, so that painting allocates nothing. */
const radii: [number, number, number, number] = [0, 0, 0, 0]

export const resolveColor = (node: Node, color: number): number =>
  color === CURRENT_COLOR ? node.style.text.color : color

/** In turns. A negative sweep is the same as a positive one that starts where it ends. */
export const sweepStartOf = (look: Readonly<Look>): number => look.sweepStart / 360 + Math.min(0, look.sweep)

/** Gives the last quad the node's corners. */
export function roundQuad(node: Node, out: QuadWriter, width: number, height: number): void {
  cornerRadii(node.style.look, width, height, radii)
  out.radii(radii[0], radii[1], radii[2], radii[3])
}

/** Gives the last quad the node's corners and sweep. */
export function shapeQuad(node: Node, out: QuadWriter, width: number, height: number): void {
  const { look } = node.style
  roundQuad(node, out, width, height)
  out.sweep(sweepStartOf(look), Math.abs(look.sweep))
}
