import type { BlendMode, FilterPass } from '../../contract/effects'
import { NO_ROW } from '../../contract/table'
import type { Node } from '../node'

export const NO_PASSES: readonly FilterPass[] = []

/**
 * What a node with a filter, a blend mode, a mask or isolation puts between itself and its host. `place/` writes it,
 * and frees its rows when the node is hidden or detached, or its style no longer asks for one.
 */
export class Effect {
  /** The nearest effect around it. */
  outer: Effect | undefined = undefined
  /** The effect whose layer its content is drawn in, which is itself if it has one. */
  layer: Effect | undefined = undefined
  /** The first is the group that places the node. Each holds one step of its colour filter. */
  readonly rows: number[] = []
  /** The first step of the colour filters, its own or those around it, that apply to its content. */
  recolorRow: number = NO_ROW
  /** The group from which the quads of its layer count, if it has one. */
  layerRow: number = NO_ROW
  /** Whether the quads that show its layer and its backdrop land on device pixels. */
  snaps = true
  /** As in a `Layer`. */
  scale = 1
  resolution = 1
  /** The part of its filter that needs the layer. */
  passes = NO_PASSES
  backdrop = NO_PASSES
  masked = false
  blend: BlendMode = 'normal'

  constructor(readonly node: Node) {}
}

/** The effect that a node makes itself, as against one that it lies in. */
export function ownEffect(node: Node): Readonly<Effect> | undefined {
  const { effect } = node.placement
  return effect?.node === node ? effect : undefined
}

/** Notes that what is drawn in an effect has changed, so that each layer around it is drawn again. */
export function spoilLayers(effect: Readonly<Effect> | undefined): void {
  for (let at = effect?.layer; at; at = at.outer?.layer) {
    const { queues } = at.node.runtime
    queues.redraw.add(at.node)
    queues.layer.add(at.node)
  }
}
