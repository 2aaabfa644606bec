import { type Frame, GLYPH, QUAD_WORDS, ROW_WORDS, firstQuad } from '@solid-hud/core/backend'
import { Container, RenderTexture, type Renderer, RendererType, type TextureSource } from 'pixi.js'
import type { Host } from '../host/host'
import { SLOTS, createGlProgram, createGpuProgram } from '../shader/programs'
import type { TextureIds } from '../textures/texture-ids'
import { Batch, type Shared } from './batch'
import { WordTexture } from './word-texture'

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
      table: new WordTexture(replaced),
    }
  }

  /** Draws a blank quad off the screen, so that the shader compiles while the game loads and not when a menu opens. */
  warmUp(): void {
    const batch = (this.batches[0] = new Batch(this.shared))
    const target = RenderTexture.create({ width: 1, height: 1 })
    batch.bind(this.textures.sources)
    batch.show(0, 1, 1)
    const container = new Container({ children: [batch.mesh] })
    this.renderer.render({ container, target })
    container.destroy()
    target.destroy(true)
  }

  draw(frame: Frame): void {
    const { changedFrom, changedTo, table } = frame
    const { textures, shared } = this
    shared.table.sync(table.integers, 0, table.changed ? table.rows * ROW_WORDS : 0)
    shared.quads.sync(frame.integers, changedTo && changedFrom * QUAD_WORDS, changedTo * QUAD_WORDS)
    if (
      frame.repacked ||
      this.hostsChanged ||
      textures.version !== this.textureVersion ||
      this.renderer.resolution !== this.pixelRatio ||
      (changedTo && textures.sources.length > SLOTS)
    )
      this.split(frame)
    textures.collect()
  }

  private split({ floats, count }: Frame): void {
    const { batches, textures, view } = this
    const { sources } = textures
    this.textureVersion = textures.version
    this.pixelRatio = this.renderer.resolution
    this.hostsChanged = false
    const children: Container[] = []
    let used = 0
    let start = 0
    let slots = sources.slice(0, SLOTS)

    const close = (end: number): void => {
      if (end <= start) return
      const batch = (batches[used++] ??= new Batch(this.shared))
      batch.bind(slots)
      batch.show(start, end, this.pixelRatio)
      children.push(batch.mesh)
      start = end
    }
    const drawUpTo = (end: number): void => {
      if (sources.length > SLOTS) {
        slots = []
        for (let quad = start; quad < end; quad++) {
          const at = quad * QUAD_WORDS
          const id = Math.floor(floats[at + 25]!)
          const source = floats[at + 24]! >= GLYPH && floats[at + 6]! > 0 && sources[id]
          if (!source) continue
          if ((slots[id % SLOTS] ?? source) !== source) {
            close(quad)
            slots = []
          }
          slots[id % SLOTS] = source
        }
      }
      close(end)
    }

    const hosts = [...this.hosts].map((host) => ({ host, at: firstQuad(host.node) + host.node.capacity }))
    for (const { host, at } of hosts.sort((a, b) => a.at - b.at)) {
      drawUpTo(at - 1)
      // Its last slot is a blank that marks its place.
      start = at
      children.push(host.outer)
    }
    drawUpTo(count)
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
    this.shared.table.source?.destroy()
  }
}
