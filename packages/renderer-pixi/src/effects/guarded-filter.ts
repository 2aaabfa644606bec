import { Filter, type FilterSystem, type RenderSurface, type Texture } from 'pixi.js'
import { COPY } from './filter-code'
import { SmallFilter } from './small-filter'

/**
 * Stands in for a filter of the game's. One that throws, or has no program for this renderer, is reported and left
 * out, where Pixi would stop the frame or silently drop the whole chain.
 */
export class GuardedFilter extends SmallFilter {
  private hasFailed = false

  constructor(
    readonly inner: Filter,
    private readonly fail: (error: unknown) => void,
  ) {
    super(COPY)
    this.follow()
  }

  /** Takes on the settings by which Pixi prepares a filter's textures. */
  follow(): void {
    const { inner } = this
    this.padding = inner.enabled ? inner.padding : 0
    this.resolution = inner.enabled ? inner.resolution : 'inherit'
    this.blendRequired = inner.blendRequired
  }

  override apply(system: FilterSystem, input: Texture, output: RenderSurface, clear: boolean): void {
    const { inner } = this
    if (inner.enabled && !this.hasFailed) {
      try {
        if (inner instanceof Filter && !(inner.compatibleRenderers & system.renderer.type))
          throw new Error(`a Pixi filter has no program for ${system.renderer.name}`)
        inner.apply(system, input, output, clear)
        return
      } catch (error) {
        this.hasFailed = true
        this.fail(error)
      }
    }
    system.applyFilter(this, input, output, clear)
  }
}
