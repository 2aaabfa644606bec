import type { BlendMode, FilterPass, Filtered, Layer, Surface } from '../contract/effects'
import type { Effect } from '../node/groups/effect'
import { Extent } from './extent'

/** A blur is too faint to see past this many standard deviations. */
const BLUR_REACH = 3

/** How far a filter can carry paint, in the renderer's pixels, when a layout pixel covers `scale` of them. */
export function reachOf(filters: readonly FilterPass[], scale: number): number {
  let reach = 0
  for (const pass of filters) {
    if (pass.kind === 'blur' || pass.kind === 'shadow') reach += pass.blur * BLUR_REACH * scale
    if (pass.kind === 'shadow') reach += Math.max(Math.abs(pass.x), Math.abs(pass.y)) * scale
    if (pass.kind === 'renderer' && pass.filter.enabled) reach += pass.filter.padding
  }
  return reach
}

/** What an effect paints before the node's own quads, in this order: its backdrop, its layer, and the layer's mask. */
export const layerOffset = (effect: Readonly<Effect>): number => (effect.backdrop.length ? 1 : 0)

/** How many of those quads lie outside the node's own layer. */
export const outerQuads = (effect: Readonly<Effect>): number =>
  layerOffset(effect) + (effect.layer === effect ? 1 : 0)

/** The filtered copy of what lies behind a node. */
export class Backdrop implements Filtered {
  outer: Layer | undefined = undefined

  constructor(readonly effect: Readonly<Effect>) {}

  get entry(): number {
    return this.effect.node.slots.orderStart
  }
  fail(error: unknown): void {
    const { node } = this.effect
    node.runtime.complain(node, 'backdropFilter', 'style.backdropFilter failed', error)
  }
  get filters(): readonly FilterPass[] {
    return this.effect.backdrop
  }
  get scale(): number {
    const { node, outer } = this.effect
    const zoom = node.placement.zoom || 1
    const around = outer?.layer
    return around
      ? (around.scale * zoom) / (around.node.placement.zoom || 1)
      : node.runtime.screen.scale * zoom
  }
}

/** What painting keeps for a node that has a layer. */
export class NodeLayer implements Layer {
  outer: NodeLayer | undefined = undefined
  readonly area = { x: 0, y: 0, width: 0, height: 0 }
  revision = 0
  blend: BlendMode = 'normal'
  /** What its quads cover, with the reach of its filter, in its own space. */
  readonly extent = new Extent()
  /** The density that `extent` was measured at. */
  measuredAt = 0
  surface: Surface | undefined = undefined

  constructor(readonly effect: Readonly<Effect>) {}

  get entry(): number {
    return this.effect.node.slots.orderStart + layerOffset(this.effect)
  }
  get owner(): object {
    return this.effect.node
  }
  get end(): number {
    const { orderStart, orderSpan } = this.effect.node.slots
    return orderStart + orderSpan
  }
  get masked(): boolean {
    return this.effect.masked
  }
  get filters(): readonly FilterPass[] {
    return this.effect.passes
  }
  get scale(): number {
    return this.effect.scale
  }

  get resolution(): number {
    return this.effect.resolution
  }

  fail(error: unknown): void {
    const { node } = this.effect
    node.runtime.complain(node, 'filter', 'style.filter failed', error)
  }

  refit(): void {
    this.effect.node.runtime.queues.paint.add(this.effect.node)
  }
}
