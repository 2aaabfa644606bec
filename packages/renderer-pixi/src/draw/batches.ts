import { type Frame, MODE_MASK, Mode, QUAD_WORDS, Quad } from '@solid-hud/core/backend'
import { Container, Rectangle, RenderTexture, type Renderer, RendererType, type TextureSource } from 'pixi.js'
import type { Host } from '../host/host'
import { SLOTS, createGlProgram, createGpuProgram } from '../shader/programs'
import type { TextureIds } from '../textures/texture-ids'
import { Batch, type Shared } from './batch'
import { WordTexture } from './word-texture'

/** The id of the texture that an entry of the draw order samples, if it samples any. */
function textureAt({ quads, order }: Frame, entry: number): number | undefined {
  const at = order.integers[entry]! * QUAD_WORDS
  const mode = quads.integers[at + Quad.KIND]! & MODE_MASK
  return mode >= Mode.GLYPH ? quads.integers[at + Quad.RESOURCE] : undefined
}

/** The entry of the draw order that marks a host's place: the last of its node's own. */
const markerOf = ({ node: { slots } }: Host): number => slots.orderStart + slots.capacity - 1

/** Turns frames into the children of the view: as few meshes as the textures and the hosted objects allow. */
export class Batches {
  readonly hosts = new Set<Host>()
  /** Set when a host has been shown or hidden. */
  hostsChanged = false
  /** How many meshes are drawn. */
  count = 0
  private readonly batches: Batch[] = []
  private readonly shared: Shared
  /** The state of the textures and the screen that the batches were made for. */
  private textureVersion = -1
  private pixelRatio = 0
  private artPixel = 0
  private readonly screen = new Rectangle()

  constructor(
    private readonly view: Container,
    private readonly renderer: Renderer,
    private readonly textures: TextureIds,
  ) {
    const replaced = (old: TextureSource | undefined): void => {
      if (old) textures.retire(old)
      this.textureVersion = -1
    }
    this.shared = {
      program:
        renderer.type === RendererType.WEBGPU
          ? { gpuProgram: createGpuProgram() }
          : { glProgram: createGlProgram() },
      quads: new WordTexture(replaced),
      order: new WordTexture(replaced),
      table: new WordTexture(replaced),
    }
  }

  /** Draws a blank quad off the screen, so that the shader compiles while the game loads and not when a menu opens. */
  warmUp(): void {
    const batch = new Batch(this.shared)
    this.batches[0] = batch
    const target = RenderTexture.create({ width: 1, height: 1 })
    batch.bind(this.textures.sources)
    batch.show(0, 1, this.renderer)
    const container = new Container({ children: [batch.mesh] })
    this.renderer.render({ container, target })
    container.destroy()
    target.destroy(true)
  }

  draw(frame: Frame): void {
    const { textures, shared } = this
    shared.quads.sync(frame.quads)
    shared.order.sync(frame.order)
    shared.table.sync(frame.table)
    // With more textures than slots, any quad's change of texture can move the end of a batch.
    const mayClash = frame.quads.changed.count > 0 && textures.sources.length > SLOTS
    const { resolution, screen } = this.renderer
    const isResized =
      resolution !== this.pixelRatio ||
      frame.artPixel !== this.artPixel ||
      screen.width !== this.screen.width ||
      screen.height !== this.screen.height
    const isStale = textures.version !== this.textureVersion || isResized
    if (frame.reordered || this.hostsChanged || isStale || mayClash) this.split(frame)
    textures.collect()
  }

  private split(frame: Frame): void {
    const { batches, textures, view } = this
    const { sources } = textures
    this.textureVersion = textures.version
    this.pixelRatio = this.renderer.resolution
    this.artPixel = frame.artPixel
    this.screen.copyFrom(this.renderer.screen)
    this.hostsChanged = false
    const children: Container[] = []
    let used = 0
    let start = 0
    let slots = sources.slice(0, SLOTS)

    const close = (end: number): void => {
      if (end <= start) return
      batches[used] ??= new Batch(this.shared)
      const batch = batches[used]!
      used++
      batch.bind(slots)
      batch.show(start, end, this.renderer, frame.artPixel)
      children.push(batch.mesh)
      start = end
    }
    const drawUpTo = (end: number): void => {
      if (sources.length > SLOTS) {
        slots = []
        for (let entry = start; entry < end; entry++) {
          const id = textureAt(frame, entry)
          const source = id !== undefined && sources[id]
          if (!source) continue
          if ((slots[id % SLOTS] ?? source) !== source) {
            close(entry)
            slots = []
          }
          slots[id % SLOTS] = source
        }
      }
      close(end)
    }

    for (const host of [...this.hosts].sort((a, b) => markerOf(a) - markerOf(b))) {
      drawUpTo(markerOf(host))
      start = markerOf(host) + 1
      children.push(host.outer)
    }
    drawUpTo(frame.count)
    this.count = used
    // The first is kept, since making one is slow.
    for (const spare of batches.splice(used || 1)) spare.destroy()
    if (!used) batches[0]?.bind([])
    if (
      children.length === view.children.length &&
      children.every((child, index) => child === view.children[index])
    )
      return
    view.removeChildren()
    for (const child of children) view.addChild(child)
  }

  /** Lets go of textures that have lost their ids, as the game may render again before the next update. */
  unbindDropped(): void {
    for (const batch of this.batches) {
      batch.bind(batch.sources.map((source) => (this.textures.sources.includes(source) ? source : undefined)))
    }
  }

  destroy(): void {
    for (const batch of this.batches.splice(0)) batch.destroy()
    this.shared.quads.source?.destroy()
    this.shared.order.source?.destroy()
    this.shared.table.source?.destroy()
  }
}
