import { Bounds, Buffer, BufferUsage, Geometry, type Rectangle } from 'pixi.js'

const QUAD_VERTICES = 6

/** A run of the draw order. It has no vertex data, since the shader finds each vertex by its number. */
export class RunGeometry extends Geometry {
  private quads = 0
  private readonly area = new Bounds(0, 0, 0, 0)

  constructor() {
    const buffer = new Buffer({ data: new Float32Array(1), usage: BufferUsage.VERTEX | BufferUsage.COPY_DST })
    // On WebGPU, Pixi mistakes a geometry with no attribute for that of its sprites, so this is not a uniform.
    super({ attributes: { aFirst: { buffer, format: 'float32', instance: true } } })
  }

  override get vertexCount(): number {
    return this.quads * QUAD_VERTICES
  }

  /** The whole screen or layer, as a sprite's bounds are its whole texture. Filters, caching and extraction go by them. */
  override get bounds(): Bounds {
    return this.area
  }

  /** Covers the entries of the order from `start` to `end`. */
  cover(start: number, end: number, { left, top, right, bottom }: Rectangle): void {
    const { area } = this
    const first = this.getBuffer('aFirst')
    this.quads = end - start
    const isSameArea =
      area.left === left && area.top === top && area.right === right && area.bottom === bottom
    if (first.data[0] === start && isSameArea) return
    area.set(left, top, right, bottom)
    first.data[0] = start
    // This also tells the mesh that its bounds have changed.
    first.update()
  }
}
