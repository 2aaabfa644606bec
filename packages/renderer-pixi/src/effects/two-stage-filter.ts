import { type Filter, type FilterSystem, type RenderSurface, Texture, TexturePool } from 'pixi.js'
import { SmallFilter } from './small-filter'

/** A filter that first runs others, on its input or on what is behind it, and reads the result as its second texture. */
export class TwoStageFilter<Name extends string = never> extends SmallFilter<Name | 'uSecondScale'> {
  first: readonly Filter[] = []
  /** The share of the resolution at which those run. */
  detail = 1
  private readonly secondScale = [1, 1, 1, 1]

  override apply(system: FilterSystem, input: Texture, output: RenderSurface, clear: boolean): void {
    const start = this.blendRequired ? system.activeBackTexture! : input
    const { width, height } = input.frame
    const request = {
      width,
      height,
      resolution: input.source.resolution * this.detail,
      scaleMode: 'linear',
    } as const
    let result = start
    for (const filter of this.first) {
      if (!filter.enabled) continue
      const next = TexturePool.getOptimalTexture(request)
      filter.apply(system, result, next, true)
      if (result !== start) TexturePool.returnTexture(result)
      result = next
    }

    const { source } = result
    const halfTexel = 0.5 / source.resolution
    this.secondScale[0] = input.source.width / source.width
    this.secondScale[1] = input.source.height / source.height
    this.secondScale[2] = (width - halfTexel * 2) / source.width
    this.secondScale[3] = (height - halfTexel * 2) / source.height
    if (this.detail === 1) this.secondScale.fill(1, 2)
    this.set('uSecondScale', this.secondScale)
    this.resources.uSecond = source
    system.applyFilter(this, input, output, clear)
    // The pool may destroy the texture.
    this.resources.uSecond = Texture.EMPTY.source
    if (result !== start) TexturePool.returnTexture(result)
  }
}
