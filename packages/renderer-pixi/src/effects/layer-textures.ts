import { type Layer, MAX_LAYER_SIDE, type Surface, type Surfaces } from '@solid-hud/core/backend'
import { RenderTexture, type TextureSource } from 'pixi.js'
import type { TextureIds } from '../textures/texture-ids'
import { isLive } from './filter-chain'

const MEGABYTE = 2 ** 20
/** The memory that the layers of one HUD can use at a time. */
const MAX_BYTES = 256 * MEGABYTE
/** Textures that have been given back are kept up to this much memory, and for this many frames. */
const MAX_SPARE_BYTES = 32 * MEGABYTE
const MAX_SPARE_FRAMES = 300
const TEXEL_BYTES = 4
/** Short of memory, a layer's detail is halved as far as this. */
const LEAST_DETAIL = 1 / 16
const LEAST_STEP = 64
const STEPS_IN_A_DOUBLING = 8
const LABEL = 'solid-hud layer'

/** A layer's textures. */
export interface LayerSurface extends Surface {
  /** What the layer's quad shows. */
  readonly shown: RenderTexture
  /** Its content before a filter of the game's, which is applied afresh in each frame. */
  readonly unfiltered: RenderTexture | undefined
}

export const isLayerTexture = (source: TextureSource): boolean => source.label === LABEL

/** Sizes go up in steps, so that a texture suits a layer that has grown a little, or another one like it. */
function roundUp(texels: number): number {
  const step = Math.max(LEAST_STEP, 2 ** Math.ceil(Math.log2(texels)) / STEPS_IN_A_DOUBLING)
  return Math.min(MAX_LAYER_SIDE, Math.ceil(texels / step) * step)
}

const bytesOf = ({ source }: RenderTexture): number => source.pixelWidth * source.pixelHeight * TEXEL_BYTES

function suits({ source }: RenderTexture, width: number, height: number, resolution: number): boolean {
  return source.pixelWidth === width && source.pixelHeight === height && source.resolution === resolution
}

/** The pool of the textures that layers are drawn into. */
export class LayerTextures implements Surfaces {
  bytes = 0
  private readonly held = new Map<Layer, LayerSurface>()
  /** Oldest first, each with the frame in which it was given back. */
  private readonly spare: { texture: RenderTexture; since: number }[] = []
  private spareBytes = 0
  private frame = 0

  constructor(private readonly ids: TextureIds) {}

  of(layer: Layer): LayerSurface | undefined {
    return this.held.get(layer)
  }

  fit(layer: Layer): Surface | undefined {
    const { area } = layer
    const copies = isLive(layer.filters) ? 2 : 1
    const known = this.held.get(layer)
    const room = MAX_BYTES - this.bytes + (known ? bytesOf(known.shown) * (known.unfiltered ? 2 : 1) : 0)
    const best = Math.min(1, 2 ** Math.floor(Math.log2(MAX_LAYER_SIDE / Math.max(area.width, area.height))))
    for (let detail = best; detail >= best * LEAST_DETAIL; detail /= 2) {
      const width = roundUp(area.width * detail)
      const height = roundUp(area.height * detail)
      const resolution = layer.resolution * detail
      if (width * height * TEXEL_BYTES * copies > room) continue
      const isKept = known?.detail === detail && !!known.unfiltered === copies > 1
      if (isKept && suits(known.shown, width, height, resolution)) return known
      this.free(layer)
      const shown = this.take(width, height, resolution)
      const unfiltered = copies > 1 ? this.take(width, height, resolution) : undefined
      const surface = {
        shown,
        unfiltered,
        detail,
        isStarved: detail < best,
        texture: this.ids.acquire(shown.source),
      }
      this.held.set(layer, surface)
      return surface
    }
    this.free(layer)
    return undefined
  }

  free(layer: Layer): void {
    const surface = this.held.get(layer)
    if (!surface) return
    this.held.delete(layer)
    this.ids.release(surface.texture)
    this.giveBack(surface.shown)
    if (surface.unfiltered) this.giveBack(surface.unfiltered)
  }

  /** Counts a frame, and destroys the spare textures that are too old or too many. */
  age(): void {
    const { spare } = this
    this.frame++
    while (
      spare.length &&
      (this.spareBytes > MAX_SPARE_BYTES || this.frame - spare[0]!.since > MAX_SPARE_FRAMES)
    )
      this.ids.retire(this.takeSpare(0).source)
  }

  destroy(): void {
    for (const layer of this.held.keys()) this.free(layer)
    while (this.spare.length) this.ids.retire(this.takeSpare(0).source)
  }

  private take(width: number, height: number, resolution: number): RenderTexture {
    const index = this.spare.findIndex(({ texture }) => suits(texture, width, height, resolution))
    const texture = index < 0 ? this.create(width, height, resolution) : this.takeSpare(index)
    this.bytes += bytesOf(texture)
    return texture
  }

  private create(width: number, height: number, resolution: number): RenderTexture {
    const texture = RenderTexture.create({
      label: LABEL,
      scaleMode: 'linear',
      antialias: false,
      dynamic: true,
    })
    // Unlike the constructor, this rounds the size in texels.
    texture.resize(width / resolution, height / resolution, resolution)
    return texture
  }

  private takeSpare(index: number): RenderTexture {
    const { texture } = this.spare.splice(index, 1)[0]!
    this.spareBytes -= bytesOf(texture)
    return texture
  }

  private giveBack(texture: RenderTexture): void {
    this.bytes -= bytesOf(texture)
    this.spareBytes += bytesOf(texture)
    this.spare.push({ texture, since: this.frame })
  }
}
