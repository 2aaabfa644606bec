import { QUAD_WORDS } from '@solid-hud/core/backend'
import {
  type Attribute,
  Buffer,
  BufferUsage,
  Geometry,
  type GlProgram,
  type GpuProgram,
  Mesh,
  Shader,
  Texture,
  type TextureSource,
  type UniformGroup,
} from 'pixi.js'
import { ATTRIBUTES, SLOTS } from '../shader/programs'

const QUAD_BYTES = QUAD_WORDS * 4

type Sources = readonly (TextureSource | undefined)[]

/** What all the batches of a HUD share. */
export interface Shared {
  program: { glProgram: GlProgram } | { gpuProgram: GpuProgram }
  uniforms: UniformGroup
}

/** One draw call: a run of the frame's quads, and the textures that they use. */
export class Batch {
  readonly mesh: Mesh<Geometry, Shader>
  /** The texture in each slot. */
  sources: Sources = []
  private readonly buffer = new Buffer({
    data: new Float32Array(QUAD_WORDS),
    usage: BufferUsage.VERTEX | BufferUsage.COPY_DST,
  })
  /** The mesh forgets these two if the game destroys its stage with all children. */
  private readonly geometry: Geometry
  private readonly shader: Shader
  private floats: Float32Array | undefined
  private start = 0
  private end = 0

  constructor({ program, uniforms }: Shared, table: TextureSource) {
    const attributes: Record<string, Attribute | number[]> = { aPosition: [0, 0, 1, 0, 1, 1, 0, 1] }
    for (const [name, format, word] of ATTRIBUTES) {
      attributes[name] = { buffer: this.buffer, format, offset: word * 4, stride: QUAD_BYTES, instance: true }
    }
    const resources: Record<string, unknown> = { hudUniforms: uniforms, uTable: table }
    for (let slot = 0; slot < SLOTS; slot++) {
      resources[`uTexture${slot}`] = Texture.EMPTY.source
      resources[`uSampler${slot}`] = Texture.EMPTY.source.style
    }
    this.geometry = new Geometry({ attributes, indexBuffer: [0, 1, 2, 0, 2, 3] })
    this.shader = new Shader({ ...program, resources })
    this.mesh = new Mesh({ geometry: this.geometry, shader: this.shader })
    this.mesh.eventMode = 'none'
  }

  bind(table: TextureSource, sources: Sources): void {
    const { resources } = this.shader
    this.sources = sources
    resources.uTable = table
    for (let slot = 0; slot < SLOTS; slot++) {
      const source = sources[slot] ?? Texture.EMPTY.source
      resources[`uTexture${slot}`] = source
      resources[`uSampler${slot}`] = source.style
    }
  }

  /** Draws the quads from `start` to `end`, and uploads those of them that are new to it or in the changed range. */
  show(floats: Float32Array, start: number, end: number, changedFrom: number, changedTo: number): void {
    const { buffer } = this
    const words = (end - start) * QUAD_WORDS
    if (floats !== this.floats || start !== this.start || words > buffer.data.length) {
      // The view has room to spare, so that a few more quads need no new buffer on the GPU.
      const room = QUAD_WORDS * 2 ** Math.ceil(Math.log2(end - start))
      buffer.setDataWithSize(floats.subarray(start * QUAD_WORDS, start * QUAD_WORDS + room), words, false)
      // WebGL would put off a view of another length until it renders, and forget it at the next partial upload.
      buffer.update(words * 4)
    } else {
      const from = Math.min(Math.max(start, changedFrom), end > this.end ? this.end : Infinity)
      const to = end > this.end ? end : Math.min(end, changedTo)
      if (to > from) buffer.update((to - from) * QUAD_BYTES, (from - start) * QUAD_BYTES)
    }
    this.floats = floats
    this.start = start
    this.end = end
    this.geometry.instanceCount = end - start
  }

  /** Uploads what changed, when the batch's run is as it was. */
  refresh(changedFrom: number, changedTo: number): void {
    this.show(this.floats!, this.start, this.end, changedFrom, changedTo)
  }

  destroy(): void {
    if (!this.mesh.destroyed) this.mesh.destroy()
    this.geometry.destroy(true)
    this.shader.destroy()
  }
}
