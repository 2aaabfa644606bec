import type { Frame, Layer } from '@solid-hud/core/backend'
import { Container, RenderLayer, type Renderer, type WebGLRenderer } from 'pixi.js'
import type { Shared } from '../draw/batch'
import type { Pass } from '../draw/pass'
import type { Host } from '../host/host'
import type { LayerTextures } from './layer-textures'
import { LayerView } from './layer-view'

/** Draws the layers that have changed into their textures, before Pixi renders the frame that shows them. */
export class LayerViews {
  /** How many meshes the last frame drew into layers. */
  drawCalls = 0
  isDrawing = false
  private readonly views = new Map<Layer, LayerView>()
  /**
   * Pixi's pointer events reach only what is on the stage. So a layer that hosts an object is put there, in a render
   * layer that is itself on no stage, which keeps it from being drawn.
   */
  private readonly onStage = new Container()
  private readonly unseen = new RenderLayer()

  constructor(
    private readonly renderer: Renderer,
    private readonly shared: Shared,
    private readonly surfaces: LayerTextures,
    private readonly hosts: ReadonlySet<Host>,
  ) {
    renderer.runners.contextChange.add(this)
  }

  /** Pixi calls this when a lost context has been restored, with every texture blank. */
  contextChange(): void {
    for (const view of this.views.values()) view.isStale = true
  }

  draw(frame: Frame, screen: Pass, isRearranged: boolean): void {
    this.drawCalls = 0
    if (!this.views.size && !frame.layers.size) return
    if (isRearranged) this.follow(frame)
    try {
      this.drawInside(frame, screen)
    } finally {
      this.isDrawing = false
    }
    const { onStage } = this
    if (!onStage.children.length) onStage.removeFromParent()
    else if (!onStage.parent) screen.container.addChild(onStage)
  }

  rebind(): void {
    for (const view of this.views.values()) view.rebind()
  }

  destroy(): void {
    this.renderer.runners.contextChange.remove(this)
    for (const view of this.views.values()) view.destroy()
    this.views.clear()
    this.onStage.destroy()
    this.unseen.destroy()
  }

  private follow({ layers }: Frame): void {
    for (const [layer, view] of this.views) {
      view.needsSplit = true
      if (layers.has(layer)) continue
      view.destroy()
      this.views.delete(layer)
    }
    for (const layer of layers)
      if (!this.views.has(layer)) this.views.set(layer, new LayerView(layer, this.shared))
  }

  /** Returns whether any layer in the pass has new pixels. */
  private drawInside(frame: Frame, { layers }: Pass): boolean {
    let hasDrawn = false
    for (let index = 0; index < layers.length; index++)
      if (this.drawLayer(frame, layers[index]!)) hasDrawn = true
    return hasDrawn
  }

  private drawLayer(frame: Frame, layer: Layer): boolean {
    const view = this.views.get(layer)!
    const surface = this.surfaces.of(layer)
    if (!surface) return false
    const isDue = view.prepare(frame, this.hosts, surface)
    this.followHosts(view)
    if (this.drawInside(frame, view.pass)) view.isStale = true
    else if (!isDue) return false
    if (!this.isDrawing) this.resetState()
    this.isDrawing = true
    try {
      this.drawCalls += view.draw(this.renderer, surface)
    } catch (error) {
      layer.fail(error)
    }
    return true
  }

  /** A game that shares the context with another library has not yet told Pixi to forget what it knows of it. */
  private resetState(): void {
    const { gl } = this.renderer as Partial<WebGLRenderer>
    this.renderer.resetState()
    // Pixi now takes this to be the colour that it clears with.
    gl?.clearColor(0, 0, 0, 0)
  }

  private followHosts({ root, pass }: LayerView): void {
    const host = pass.hosts[0]
    if (!host) {
      root.removeFromParent()
      return
    }
    root.setFromMatrix(host.layerToScreen)
    if (root.parent) return
    this.onStage.addChild(root)
    this.unseen.attach(root)
  }
}
