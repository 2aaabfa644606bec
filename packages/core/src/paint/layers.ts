import { MAX_LAYER_SIDE, type Surfaces } from '../contract/effects'
import { Mode, QUAD_WORDS, Quad } from '../contract/quad'
import type { DataTable } from '../contract/table'
import type { Words } from '../contract/words'
import { type Effect, ownEffect, spoilLayers } from '../node/groups/effect'
import { WHITE } from '../node/look'
import type { Node } from '../node/node'
import { writeLayerRow } from '../place/effects'
import { Extent, quadExtent } from './extent'
import { Backdrop, NodeLayer, layerOffset, outerQuads, reachOf } from './layer'

/** Clear device pixels around a layer's content. Snapping may use one, and the other smooths a turned edge. */
const MARGIN = 2

const innermostFirst = (a: Node, b: Node): number => b.mount.depth - a.mount.depth

/** The last step of painting. It sizes each layer that has changed or moved, and gives those in view a texture. */
export class Layers {
  /** Those that are in view. */
  readonly shown = new Set<NodeLayer>()
  readonly backdrops = new Map<Node, Backdrop>()
  /** Whether either has gained or lost one, or one now blends in another way, since the last frame. */
  restacked = false
  private readonly layers = new Map<Node, NodeLayer>()
  /** Those that would have more detail if there were memory. */
  private readonly starved = new Set<NodeLayer>()
  // Filled and read within one call.
  private readonly quad = new Extent()
  private readonly view = new Extent()

  constructor(
    private readonly quads: Words,
    private readonly table: DataTable,
    private readonly surfaces: Surfaces,
  ) {}

  update(root: Node): void {
    const { queues } = root.runtime
    if (queues.layer.isEmpty) return
    // A layer's size depends on those in it. One that changes queues those around it again.
    queues.layer.sort(innermostFirst)
    queues.layer.drain(this.updateOne)
    queues.redraw.takeAll()
    for (const layer of this.shown) this.setOuter(layer)
    for (const backdrop of this.backdrops.values()) this.setOuter(backdrop)
  }

  private setOuter(inner: NodeLayer | Backdrop): void {
    const around = inner.effect.outer?.layer
    const outer = around && this.layers.get(around.node)
    if (outer !== inner.outer) this.restacked = true
    inner.outer = outer
  }

  private readonly updateOne = (node: Node): void => {
    const effect = ownEffect(node)
    this.updateBackdrop(node, effect?.backdrop.length ? effect : undefined)
    if (this.layers.get(node)?.effect !== effect || effect?.layer !== effect) this.dropLayer(node)
    if (!effect || effect.layer !== effect || !node.slots.used) return
    const layer = this.layers.get(node) ?? new NodeLayer(effect)
    this.layers.set(node, layer)
    if (layer.blend !== effect.blend) this.restack(effect)
    layer.blend = effect.blend
    if (layer.measuredAt !== node.placement.density) spoilLayers(effect)
    if (node.runtime.queues.redraw.has(node)) this.measure(layer)
    this.fit(layer)
  }

  private restack(effect: Readonly<Effect>): void {
    this.restacked = true
    spoilLayers(effect.outer)
  }

  private updateBackdrop(node: Node, effect: Readonly<Effect> | undefined): void {
    if (this.backdrops.get(node)?.effect === effect) return
    this.restacked = true
    if (effect) this.backdrops.set(node, new Backdrop(effect))
    else this.backdrops.delete(node)
  }

  private dropLayer(node: Node): void {
    const layer = this.layers.get(node)
    if (!layer) return
    this.layers.delete(node)
    this.hide(layer)
  }

  private hide(layer: NodeLayer): void {
    if (!this.shown.delete(layer)) return
    this.restack(layer.effect)
    this.surfaces.free(layer)
    layer.surface = undefined
    this.starved.delete(layer)
    for (const other of this.starved) other.refit()
  }

  private measure(layer: NodeLayer): void {
    const { effect, extent } = layer
    const { node, scale } = effect
    const reach = reachOf(effect.passes, scale)
    layer.revision++
    layer.measuredAt = node.placement.density
    writeLayerRow(effect, this.table, true)
    extent.clear()
    this.include(extent, node, outerQuads(effect) + (effect.masked ? 1 : 0), node.slots.used)
    for (const child of node.mount.children) this.includeSubtree(extent, child)
    extent.grow(reach)
    // What lies just outside the mask can still be carried into it.
    if (effect.masked)
      extent.cut(-reach, -reach, node.box.width * scale + reach * 2, node.box.height * scale + reach * 2)
    extent.grow(MARGIN / effect.resolution)
  }

  private include(extent: Extent, node: Node, from: number, to: number): void {
    for (let index = from; index < Math.min(to, node.slots.used); index++) {
      quadExtent(this.quad, this.quads, this.table, node.slots.first + index)
      extent.join(this.quad)
    }
  }

  private includeSubtree(extent: Extent, node: Node): void {
    if (!node.placement.shown) return
    const effect = ownEffect(node)
    const hasLayer = !!effect && effect.layer === effect
    this.include(extent, node, 0, hasLayer ? outerQuads(effect) : Infinity)
    if (!hasLayer) for (const child of node.mount.children) this.includeSubtree(extent, child)
  }

  /** Sets `view` to the part of a layer's own space that can be seen, or be carried into sight by a filter. */
  private findView({ effect }: NodeLayer): void {
    const { view } = this
    const { placement, runtime } = effect.node
    const { a, b, c, d, e, f, clip, alpha } = placement
    const { screen } = runtime
    const determinant = (a * d - b * c) / effect.scale
    view.set(0, 0, screen.width * screen.scale, screen.cssHeight)
    if (clip) view.cut(clip.left, clip.top, clip.right - clip.left, clip.bottom - clip.top)
    if (!(alpha > 0) || !determinant) view.clear()
    for (let around = effect.outer?.layer; around; around = around.outer?.layer)
      view.grow(reachOf(around.passes, around.scale))
    view.transform(1, 0, 0, 1, -e, -f)
    view.transform(d / determinant, -b / determinant, -c / determinant, a / determinant, 0, 0)
    view.grow(reachOf(effect.passes, effect.scale))
  }

  private fit(layer: NodeLayer): void {
    const { view } = this
    const { effect, extent } = layer
    const width = extent.right - extent.left
    const height = extent.bottom - extent.top
    this.findView(layer)
    view.cut(extent.left, extent.top, width, height)
    const isInView = !extent.isEmpty && !view.isEmpty
    writeLayerRow(effect, this.table, isInView)
    // A layer is kept whole if it can be, so that moving it draws nothing again.
    const isTooLarge = Math.max(width, height) * effect.resolution > MAX_LAYER_SIDE
    if (isInView) this.show(layer, isTooLarge ? view : extent)
    else this.hide(layer)
    this.writeQuad(layer)
  }

  private show(layer: NodeLayer, part: Extent): void {
    const { area, effect, resolution } = layer
    const x = Math.floor(part.left * resolution)
    const y = Math.floor(part.top * resolution)
    const width = Math.ceil(part.right * resolution) - x
    const height = Math.ceil(part.bottom * resolution) - y
    if (!this.shown.has(layer)) this.restack(effect)
    else if (x !== area.x || y !== area.y || width !== area.width || height !== area.height)
      spoilLayers(effect.outer)
    else if (!effect.node.runtime.queues.redraw.has(effect.node) && layer.surface) return
    this.shown.add(layer)
    area.x = x
    area.y = y
    area.width = width
    area.height = height
    layer.revision++
    layer.surface = this.surfaces.fit(layer)
    this.starved.delete(layer)
    if (layer.surface && !layer.surface.isStarved) return
    this.starved.add(layer)
    const outcome = layer.surface ? 'is drawn with less detail' : 'is left out'
    effect.node.runtime.complain(
      effect.node,
      'layer',
      `its layer ${outcome}, as those in view use all their memory`,
    )
  }

  /** Writes the quad that shows the texture. Like a glyph, it lands on whole pixels without being stretched. */
  private writeQuad({ effect, area, surface }: NodeLayer): void {
    const { quads } = this
    const { slots, placement } = effect.node
    const at = (slots.first + layerOffset(effect)) * QUAD_WORDS
    const unit = surface ? 1 / placement.density : 0
    const detail = surface?.detail ?? 0
    quads.setInteger(at + Quad.KIND, surface ? Mode.GLYPH : Mode.BOX)
    quads.setInteger(at + Quad.RESOURCE, surface?.texture ?? 0)
    quads.setInteger(at + Quad.COLORS, surface ? WHITE : 0)
    quads.setFloat(at + Quad.RECT, area.x * unit)
    quads.setFloat(at + Quad.RECT + 1, area.y * unit)
    quads.setFloat(at + Quad.RECT + 2, area.width * unit)
    quads.setFloat(at + Quad.RECT + 3, area.height * unit)
    quads.setFloat(at + Quad.PARAMS + 2, area.width * detail)
    quads.setFloat(at + Quad.PARAMS + 3, area.height * detail)
  }
}
