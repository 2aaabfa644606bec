import { type Frame, GLYPH, QUAD_WORDS, ROWS_PER_LINE, ROW_WORDS, firstQuad } from '@solid-hud/core/backend'
import {
  BufferImageSource,
  Container,
  RenderTexture,
  type Renderer,
  RendererType,
  UniformGroup,
} from 'pixi.js'
import type { Host } from '../host/host'
import { SLOTS, createGlProgram, createGpuProgram } from '../shader/programs'
import type { TextureIds } from '../textures/texture-ids'
import { Batch, type Shared } from './batch'

/** Turns frames into the children of the view: as few meshes as the textures and the hosted objects allow. */
export class Batches {
  readonly hosts = new Set<Host>()
  /** Set when a host has been shown or hidden. */
  hostsChanged = false
  /** How many meshes are drawn. */
  count = 0
  private readonly batches: Batch[] = []
  private readonly shared: Shared
  private table: BufferImageSource | undefined
  private textureVersion = -1

  constructor(
    private readonly view: Container,
    private readonly renderer: Renderer,
    private readonly textures: TextureIds,
  ) {
    this.shared = {
      program:
        renderer.type === RendererType.WEBGPU
          ? { gpuProgram: createGpuProgram() }
          : { glProgram: createGlProgram() },
      uniforms: new UniformGroup({ uPixelRatio: { value: 0, type: 'f32' } }),
    }
  }

  /** Draws a blank quad off the screen, so that the shader compiles while the game loads and not when a menu opens. */
  warmUp(): void {
    const batch = (this.batches[0] = new Batch(this.shared, this.table!))
    const target = RenderTexture.create({ width: 1, height: 1 })
    batch.bind(this.table!, this.textures.sources)
    batch.show(new Float32Array(QUAD_WORDS), 0, 1, 0, 0)
    const container = new Container({ children: [batch.mesh] })
    this.renderer.render({ container, target })
    container.destroy()
    target.destroy(true)
  }

  draw(frame: Frame): void {
    const { changedFrom, changedTo } = frame
    const { textures, batches } = this
    this.shared.uniforms.uniforms.uPixelRatio = this.renderer.resolution
    const oldTable = this.table
    const { integers } = frame.table
    if (integers !== oldTable?.resource) {
      const lineWords = ROW_WORDS * ROWS_PER_LINE
      this.table = new BufferImageSource({
        resource: integers,
        width: lineWords / 4,
        height: integers.length / lineWords,
        scaleMode: 'nearest',
      })
    } else if (frame.table.changed) oldTable.update()

    const changed = changedTo > changedFrom
    const rebind = this.table !== oldTable || textures.version !== this.textureVersion
    if (rebind || frame.repacked || this.hostsChanged || (changed && textures.sources.length > SLOTS))
      this.split(frame)
    else if (changed)
      for (let index = 0; index < this.count; index++) batches[index]!.refresh(changedFrom, changedTo)
    if (this.table !== oldTable) oldTable?.destroy()
    textures.collect()
  }

  private split({ floats, count, changedFrom, changedTo }: Frame): void {
    const { batches, textures, view } = this
    const { sources } = textures
    this.textureVersion = textures.version
    this.hostsChanged = false
    const children: Container[] = []
    let used = 0
    let start = 0
    let slots = sources.slice(0, SLOTS)

    const close = (end: number): void => {
      if (end <= start) return
      const batch = (batches[used++] ??= new Batch(this.shared, this.table!))
      batch.bind(this.table!, slots)
      batch.show(floats, start, end, changedFrom, changedTo)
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
    if (!used) batches[0]?.bind(this.table!, [])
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
      batch.bind(
        this.table!,
        batch.sources.map((source) => (this.textures.sources.includes(source) ? source : undefined)),
      )
    }
  }

  destroy(): void {
    for (const batch of this.batches.splice(0)) batch.destroy()
    this.table?.destroy()
  }
}
