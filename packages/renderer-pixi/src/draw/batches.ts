import { type Frame, Words } from '@solid-hud/core/backend'
import { Container, Rectangle, RenderTexture, type Renderer, type TextureSource } from 'pixi.js'
import { BackBuffer } from '../effects/back-buffer'
import type { LayerTextures } from '../effects/layer-textures'
import { LayerViews } from '../effects/layer-views'
import type { Host } from '../host/host'
import { FULL, PLAIN, createProgram } from '../shader/programs'
import type { TextureIds } from '../textures/texture-ids'
import { Batch, type Shared } from './batch'
import { Pass } from './pass'
import { WordTexture } from './word-texture'

/** Turns frames into the children of the view, and draws the layers that those show. */
export class Batches {
  readonly hosts = new Set<Host>()
  /** Set when a host has been shown or hidden, or has entered or left a layer. */
  hostsChanged = false
  private readonly shared: Shared
  private readonly pass: Pass
  private readonly layers: LayerViews
  private readonly backBuffer: BackBuffer
  /** The state of the textures and the screen that the batches were made for. */
  private textureVersion = -1
  private readonly screen = { area: new Rectangle(), pixelRatio: 0, isPixelArt: false }

  constructor(
    view: Container,
    private readonly renderer: Renderer,
    textures: TextureIds,
    surfaces: LayerTextures,
  ) {
    const replaced = (old: TextureSource | undefined): void => {
      if (old) textures.retire(old)
      this.textureVersion = -1
    }
    this.shared = {
      program: createProgram(PLAIN, renderer.type),
      textures,
      quads: new WordTexture(replaced),
      order: new WordTexture(replaced),
      table: new WordTexture(replaced),
    }
    this.pass = new Pass(view, this.shared)
    this.layers = new LayerViews(renderer, this.shared, surfaces, this.hosts)
    this.backBuffer = new BackBuffer(renderer, () => this.pass.mixers.readsTarget || this.layers.isDrawing)
  }

  /** How many meshes the last frame drew. */
  get count(): number {
    return this.pass.count + this.layers.drawCalls
  }

  /** Draws a blank quad off the screen, so that the shader compiles while the game loads and not when a menu opens. */
  warmUp(isPixelArt: boolean): void {
    if (isPixelArt) this.useFullShader()
    const { quads, order, table } = this.shared
    for (const texture of [quads, order, table]) texture.sync(new Words())
    const batch = new Batch(this.shared)
    this.pass.batches[0] = batch
    const target = RenderTexture.create({ width: 1, height: 1 })
    batch.bind([...this.shared.textures.sources.keys()])
    batch.show(0, 1, this.screen)
    const container = new Container({ children: [batch.mesh] })
    this.renderer.render({ container, target })
    container.destroy()
    target.destroy(true)
  }

  draw(frame: Frame): void {
    const { shared, pass, layers } = this
    const { textures } = shared
    shared.quads.sync(frame.quads)
    shared.order.sync(frame.order)
    shared.table.sync(frame.table)
    if (!frame.isPlain || frame.artPixel || textures.sources.length > PLAIN.slots) this.useFullShader()
    const quadsChanged = frame.quads.changed.count > 0
    const texturesChanged = textures.version !== this.textureVersion
    this.textureVersion = textures.version
    const isRearranged = frame.reordered || frame.restacked || this.hostsChanged || texturesChanged
    // With more textures than slots, any quad's change of texture can move the end of a batch.
    const needsSplit = this.followScreen(frame) || isRearranged || (quadsChanged && pass.choosesTextures)
    if (needsSplit) pass.split(frame, this.hosts, this.screen, this.renderer.background.alpha === 1)
    if (needsSplit || quadsChanged || frame.table.changed.count > 0)
      pass.mixers.place(frame, this.renderer.resolution)
    if (texturesChanged) this.rebind()
    layers.draw(frame, pass, isRearranged)
    this.hostsChanged = false
    textures.collect()
  }

  /** Follows the textures that have been replaced or dropped. A drop cannot wait, as the game may render before it updates. */
  rebind(): void {
    this.pass.rebind()
    this.layers.rebind()
  }

  destroy(): void {
    this.backBuffer.destroy()
    this.pass.destroy()
    this.layers.destroy()
    this.shared.quads.source?.destroy()
    this.shared.order.source?.destroy()
    this.shared.table.source?.destroy()
  }

  /** A HUD that has once needed it keeps it, so that it compiles only once. */
  private useFullShader(): void {
    if (this.shared.program.isFull) return
    this.shared.program = createProgram(FULL, this.renderer.type)
    this.textureVersion = -1
  }

  /** Returns whether it has changed. */
  private followScreen({ artPixel }: Frame): boolean {
    const { screen, renderer } = this
    const { width, height } = renderer.screen
    // The shader takes the pixels of pixel art for the device's.
    const pixelRatio = artPixel ? 1 / artPixel : renderer.resolution
    const isSameSize = width === screen.area.width && height === screen.area.height
    if (isSameSize && pixelRatio === screen.pixelRatio && screen.isPixelArt === artPixel > 0) return false
    screen.area.copyFrom(renderer.screen)
    screen.pixelRatio = pixelRatio
    screen.isPixelArt = artPixel > 0
    return true
  }
}
