import { type Frame, type Layer, reachOf } from '@solid-hud/core/backend'
import {
  Container,
  Matrix,
  Rectangle,
  type RenderTexture,
  type Renderer,
  Sprite,
  Texture,
  type TextureSource,
} from 'pixi.js'
import { Batch, type Shared } from '../draw/batch'
import { Pass, showQuad } from '../draw/pass'
import type { Host } from '../host/host'
import { FilterChain, isLive, setFilters } from './filter-chain'
import { type LayerSurface, isLayerTexture } from './layer-textures'

const CLEAR = [0, 0, 0, 0]

/** Draws one layer into its texture: its quads, then its filter, and then its mask. */
export class LayerView {
  /** All that is drawn into the texture. */
  readonly root = new Container()
  readonly pass: Pass
  /** Whether its content must be drawn again. */
  isStale = true
  /** Whether its entries or its textures may have moved. */
  needsSplit = true
  /** Whether its content can change with no word from anyone, as a hosted object or a render texture can. */
  private isRestless = false
  private revision = -1
  private reach = 0
  private readonly content = new Container()
  /** Stands in for the content while that is kept in a texture of its own. */
  private readonly copy = new Sprite()
  private mask: Batch | undefined
  private readonly chain = new FilterChain((error) => this.layer.fail(error))
  private readonly target = { area: new Rectangle(), pixelRatio: 1, isPixelArt: false }
  private readonly transform = new Matrix()
  /** The game's textures that it shows. */
  private watched: TextureSource[] = []

  constructor(
    private readonly layer: Layer,
    private readonly shared: Shared,
  ) {
    this.pass = new Pass(this.content, shared, layer)
  }

  /** Follows core's changes. Returns whether there is anything to draw, unless a layer inside it changes. */
  prepare(frame: Frame, hosts: ReadonlySet<Host>, surface: LayerSurface): boolean {
    const { layer } = this
    const hasChanged = layer.revision !== this.revision
    this.revision = layer.revision
    this.isStale ||= hasChanged || this.isRestless
    if (hasChanged || this.needsSplit) this.arrange(frame, hosts, surface)
    if (!surface.unfiltered) return this.isStale
    this.chain.follow()
    if (reachOf(layer.filters, layer.scale) !== this.reach) layer.refit()
    return true
  }

  /** Returns the number of meshes that it drew. */
  draw(renderer: Renderer, { shown, unfiltered }: LayerSurface): number {
    const drawsContent = this.isStale || this.content.parent === this.root
    if (drawsContent && this.content.parent !== this.root) this.render(renderer, this.content, unfiltered!)
    this.render(renderer, this.root, shown)
    this.isStale = false
    return (drawsContent ? this.pass.count : 0) + (this.mask ? 1 : 0)
  }

  rebind(): void {
    this.pass.rebind()
    this.mask?.rebind()
  }

  destroy(): void {
    this.watch([])
    // Hosted objects are the game's, and go on to another pass.
    this.content.removeChildren()
    this.pass.destroy()
    this.mask?.destroy()
    this.chain.destroy()
    for (const container of [this.content, this.copy, this.root]) container.destroy()
  }

  private render(renderer: Renderer, container: Container, target: RenderTexture): void {
    renderer.render({ container, target, transform: this.transform, clear: true, clearColor: CLEAR })
  }

  private arrange(frame: Frame, hosts: ReadonlySet<Host>, { unfiltered }: LayerSurface): void {
    const { layer, target, pass, content, copy, root } = this
    const { area, resolution } = layer
    this.needsSplit = false
    this.reach = reachOf(layer.filters, layer.scale)
    target.area.set(
      area.x / resolution,
      area.y / resolution,
      area.width / resolution,
      area.height / resolution,
    )
    target.pixelRatio = resolution
    target.isPixelArt = frame.artPixel > 0
    this.transform.set(1, 0, 0, 1, -target.area.x, -target.area.y)
    pass.split(frame, hosts, target, false)
    pass.mixers.place(frame, resolution)
    this.arrangeMask(frame)

    const ids = [...pass.batches, this.mask].flatMap((batch) => batch?.ids ?? [])
    const sources = [...new Set(ids)].flatMap((id) => this.shared.textures.sources[id] ?? [])
    this.watch(sources.filter((source) => !isLayerTexture(source)))
    const hasLiveBackdrop = pass.mixers.backdrops.some(({ filters }) => isLive(filters))
    this.isRestless =
      pass.hosts.length > 0 || hasLiveBackdrop || this.watched.some(({ resource }) => !resource)

    const filtered = unfiltered && !this.isRestless ? copy : content
    if (filtered.parent !== root) {
      this.isStale = true
      root.removeChild(filtered === copy ? content : copy)
      root.addChildAt(filtered, 0)
    }
    copy.texture = filtered === copy ? unfiltered! : Texture.EMPTY
    copy.position.set(target.area.x, target.area.y)
    copy.filterArea = new Rectangle(0, 0, target.area.width, target.area.height)
    content.filterArea = target.area
    setFilters(filtered === copy ? content : copy, [])
    setFilters(filtered, this.chain.update(layer.filters, layer.scale, resolution))
  }

  private arrangeMask(frame: Frame): void {
    if (!this.layer.masked) {
      this.mask?.destroy()
      this.mask = undefined
      return
    }
    this.mask ??= new Batch(this.shared)
    showQuad(this.mask, frame, this.layer.entry + 1, this.target)
    this.mask.mesh.blendMode = 'erase'
    if (!this.mask.mesh.parent) this.root.addChild(this.mask.mesh)
  }

  /** A video or a canvas says when it has new pixels. */
  private watch(sources: TextureSource[]): void {
    for (const source of this.watched) source.off('update', this.spoil)
    this.watched = sources
    for (const source of sources) source.on('update', this.spoil)
  }

  private readonly spoil = (): void => {
    this.isStale = true
  }
}
