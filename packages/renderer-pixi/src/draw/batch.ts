import {
  type GlProgram,
  type GpuProgram,
  Mesh,
  type Renderer,
  Shader,
  Texture,
  type TextureSource,
  UniformGroup,
} from 'pixi.js'
import { SLOTS } from '../shader/programs'
import { RunGeometry } from './run-geometry'
import type { WordTexture } from './word-texture'

type Sources = readonly (TextureSource | undefined)[]

/** What all the batches of a HUD share. */
export interface Shared {
  program: { glProgram: GlProgram } | { gpuProgram: GpuProgram }
  quads: WordTexture
  order: WordTexture
  table: WordTexture
}

/** One draw call: a run of the frame's quads, and the textures that they use. */
export class Batch {
  readonly mesh: Mesh<RunGeometry, Shader>
  /** The texture in each slot. */
  sources: Sources = []
  private readonly geometry = new RunGeometry()
  /** The mesh forgets this and the geometry if the game destroys its stage with all children. */
  private readonly shader: Shader
  /** Not static: Pixi would then leave the values of the batch before in the program that they share. */
  private readonly uniforms = new UniformGroup({
    uPixelRatio: { value: 0, type: 'f32' },
    uPixelArt: { value: 0, type: 'f32' },
  })

  constructor(private readonly shared: Shared) {
    this.shader = new Shader({ ...shared.program, resources: this.fill({ hudUniforms: this.uniforms }) })
    this.mesh = new Mesh({ geometry: this.geometry, shader: this.shader })
    this.mesh.eventMode = 'none'
  }

  bind(sources: Sources): void {
    this.sources = sources
    this.fill(this.shader.resources)
  }

  /** Draws the entries of the order from `start` to `end`. */
  show(start: number, end: number, { resolution, screen }: Renderer, artPixel = 0): void {
    // The shader takes the pixels of pixel art for the device's.
    this.uniforms.uniforms.uPixelRatio = artPixel ? 1 / artPixel : resolution
    this.uniforms.uniforms.uPixelArt = artPixel ? 1 : 0
    this.uniforms.update()
    this.geometry.cover(start, end, screen)
  }

  destroy(): void {
    if (!this.mesh.destroyed) this.mesh.destroy()
    this.geometry.destroy(true)
    this.shader.destroy()
  }

  private fill(resources: Record<string, unknown>): Record<string, unknown> {
    resources.uQuads = this.shared.quads.source
    resources.uOrder = this.shared.order.source
    resources.uTable = this.shared.table.source
    for (let slot = 0; slot < SLOTS; slot++) {
      const source = this.sources[slot] ?? Texture.EMPTY.source
      resources[`uTexture${slot}`] = source
      resources[`uSampler${slot}`] = source.style
    }
    return resources
  }
}
