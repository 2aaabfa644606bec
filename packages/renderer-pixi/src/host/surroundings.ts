// What the styles around a hosted object do to it. The shader does the same for quads, by following their links.
import type { FilterPass, Node } from '@solid-hud/core/backend'
import { Matrix } from 'pixi.js'

export const matrixOf = ({ placement: { a, b, c, d, e, f } }: Node): Matrix => new Matrix(a, b, c, d, e, f)

/** All that lies between a node and the layer, or the screen, that it is drawn on. */
export interface Surroundings {
  /** The node whose layer that is. */
  readonly layerOwner: Node | undefined
  readonly layerToScreen: Matrix
  readonly alpha: number
  /** The colour filters, the innermost first. */
  readonly passes: FilterPass[]
  readonly adds: boolean
}

export function surroundingsOf(node: Node): Surroundings {
  const layer = node.placement.effect?.layer
  const passes: FilterPass[] = []
  let alpha = 1
  let adds = false
  for (let at = node; at !== layer?.node && at.mount.host; at = at.mount.host) {
    const { opacity, filter, mixBlendMode } = at.style.look
    alpha *= opacity
    adds ||= mixBlendMode === 'add'
    passes.push(...filter.map(({ pass }) => pass))
  }
  const layerToScreen = new Matrix()
  if (layer) layerToScreen.scale(1 / layer.scale, 1 / layer.scale).prepend(matrixOf(layer.node))
  return { layerOwner: layer?.node, layerToScreen, alpha, passes, adds }
}
