import { type Filter, type FilterSystem, type RenderSurface, Texture, TexturePool } from 'pixi.js'
import { COPY } from './filter-code'
import { SmallFilter } from './small-filter'

/** A filter that first runs others, on its input or on what is behind it, and reads the result as its second texture. */
export class TwoStageFilter<Name extends string = never> extends SmallFilter<Name | 'uSecondScale'> {
  first: readonly Filter[] = []
  /** The share of the resolution at which those run. */
  detail = 1
  private readonly secondScale = [1, 1, 1, 1]
  private halver: Filter | undefined

  override destroy(): void {
    this.halver?.destroy()
    super.destroy()
  }

  override apply(system: FilterSystem, input: Texture, output: RenderSurface, clear: boolean): void {
    const start = this.blendRequired ? system.activeBackTexture! : input
    const { width, height } = input.frame
    let { resolution } = input.source
    const least = resolution * this.detail
    let result = start
    function run(filter: Filter): void {
      const next = TexturePool.getOptimalTexture({ width, height, resolution, scaleMode: 'linear' })
      filter.apply(system, result, next, true)
      if (result !== start) TexturePool.returnTexture(result)
      result = next
    }
    // Each halving averages four texels. A larger step would skip some, and leave stripes.
    while (resolution > least) {
      resolution /= 2
      this.halver ??= new SmallFilter(COPY)
      run(this.halver)
    }
    for (const filter of this.first) run(filter)

    const { source } = result
    const halfTexel = 0.5 / source.resolution
    this.secondScale[0] = input.source.width / source.width
    this.secondScale[1] = input.source.height / source.height
    this.secondScale[2] = (Math.round(width * resolution) / resolution - halfTexel) / source.width
    this.secondScale[3] = (Math.round(height * resolution) / resolution - halfTexel) / source.height
    this.set('uSecondScale', this.secondScale)
    this.resources.uSecond = source
    system.applyFilter(this, input, output, clear)
    // The pool may destroy the texture.
    this.resources.uSecond = Texture.EMPTY.source
    if (result !== start) TexturePool.returnTexture(result)
  }
}
