import { Mesh, type Rectangle, Shader, Texture, UniformGroup } from 'pixi.js'
import { FULL, type Program } from '../shader/programs'
import type { TextureIds } from '../textures/texture-ids'
import { RunGeometry } from './run-geometry'
import type { WordTexture } from './word-texture'

/** What all the batches of a HUD share. */
export interface Shared {
  program: Program
  textures: TextureIds
  quads: WordTexture
  order: WordTexture
  table: WordTexture
}

/** What a batch is drawn on: the screen, or the texture of a layer. */
export interface Target {
  /** In Pixi's pixels. */
  readonly area: Rectangle
  /** How many pixels of the device, or of pixel art, each of those covers. */
  readonly pixelRatio: number
  readonly isPixelArt: boolean
}

const NO_TEXTURE = -1
const VECTOR_SIZE = 4

/** One draw call: a run of the frame's quads, and the textures that they use. */
export class Batch {
  readonly mesh: Mesh<RunGeometry, Shader>
  readonly program: Program
  /** The id of the texture in each slot. */
  ids: readonly number[] = []
  private readonly geometry = new RunGeometry()
  /** The mesh forgets this and the geometry if the game destroys its stage with all children. */
  private readonly shader: Shader
  private readonly slots = new Float32Array(FULL.slots).fill(NO_TEXTURE)
  /** Not static: Pixi would then leave the values of the batch before in the program that they share. */
  private readonly uniforms = new UniformGroup({
    uPixelRatio: { value: 0, type: 'f32' },
    uPixelArt: { value: 0, type: 'f32' },
    uLowSlots: { value: this.slots.subarray(0, VECTOR_SIZE), type: 'vec4<f32>' },
    uMiddleSlots: { value: this.slots.subarray(VECTOR_SIZE, VECTOR_SIZE * 2), type: 'vec4<f32>' },
    uHighSlots: { value: this.slots.subarray(VECTOR_SIZE * 2), type: 'vec4<f32>' },
  })

  constructor(private readonly shared: Shared) {
    this.program = shared.program
    this.shader = new Shader({ ...this.program.code, resources: this.fill({ hudUniforms: this.uniforms }) })
    this.mesh = new Mesh({ geometry: this.geometry, shader: this.shader })
    this.mesh.eventMode = 'none'
  }

  /** Gives its slots to the textures with these ids. */
  bind(ids: readonly number[]): void {
    if (ids.length !== this.ids.length || ids.some((id, slot) => id !== this.ids[slot])) this.rebind(ids)
  }

  /** Binds the textures that have the ids now. */
  rebind(ids = this.ids): void {
    this.ids = ids
    this.fill(this.shader.resources)
    this.uniforms.update()
  }

  /** Draws the entries of the order from `start` to `end`. */
  show(start: number, end: number, target: Target): void {
    this.uniforms.uniforms.uPixelRatio = target.pixelRatio
    this.uniforms.uniforms.uPixelArt = target.isPixelArt ? 1 : 0
    this.uniforms.update()
    this.geometry.cover(start, end, target.area)
  }

  destroy(): void {
    if (!this.mesh.destroyed) this.mesh.destroy()
    this.geometry.destroy(true)
    this.shader.destroy()
  }

  private fill(resources: Record<string, unknown>): Record<string, unknown> {
    const { quads, order, table, textures } = this.shared
    resources.uQuads = quads.source
    resources.uOrder = order.source
    resources.uTable = table.source
    for (let slot = 0; slot < this.program.slots; slot++) {
      const id = this.ids[slot] ?? NO_TEXTURE
      const source = textures.sources[id] ?? Texture.EMPTY.source
      this.slots[slot] = id
      resources[`uTexture${slot}`] = source
      resources[`uSampler${slot}`] = source.style
    }
    return resources
  }
}
