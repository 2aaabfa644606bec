import type { ColorMatrix, FilterPass } from '@solid-hud/core/backend'
import type { Container, Filter } from 'pixi.js'
import { BLUR, RECOLOR, SHADOW } from './filter-code'
import { GuardedFilter } from './guarded-filter'
import { type FilterCode, SmallFilter } from './small-filter'
import { TwoStageFilter } from './two-stage-filter'

const UNCHANGED: ColorMatrix = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0]
const ROW_LENGTH = 4
/** Taps that lie more texels apart than this leave a pattern, unless a finer pass has gone before. */
const WIDEST_FIRST_STEP = 1.4

/** Whether any is the game's own, whose settings may change at any time. */
export const isLive = (passes: readonly FilterPass[]): boolean =>
  passes.some(({ kind }) => kind === 'renderer')

/** Pixi rebuilds its instructions whenever filters are set, even the same ones. */
export function setFilters(container: Container, filters: readonly Filter[]): void {
  const known = container.filters ?? []
  if (known.length === filters.length && filters.every((filter, index) => filter === known[index])) return
  container.filters = [...filters]
}

/** The steps of passes that each reach twice as far as the last, and together have this standard deviation. */
function blurSteps(deviation: number, resolution: number): number[] {
  if (!(deviation > 0)) return []
  // Variances add up, and those of n such passes are the first one's times (4ⁿ - 1) / 3.
  const firstStep = (count: number): number => deviation / Math.sqrt((4 ** count - 1) / 3)
  let count = 1
  while (firstStep(count) * resolution > WIDEST_FIRST_STEP) count++
  return Array.from({ length: count }, (_, index) => firstStep(count) * 2 ** index)
}

const runs =
  (program: FilterCode<string>) =>
  (filter: SmallFilter): boolean =>
    filter.program === program

/** The Pixi filters for the passes of one filter. It reuses those that it has made, and never owns the game's. */
export class FilterChain {
  private made: SmallFilter[] = []
  private unused: SmallFilter[] = []

  /** `fail` hears of a filter of the game's that cannot be applied. */
  constructor(private readonly fail: (error: unknown) => void) {}

  /** Follows the changes that the game has made to its own filters. */
  follow(): void {
    for (const filter of this.made) if (filter instanceof GuardedFilter) filter.follow()
  }

  /** `scale` is how many of Pixi's pixels a layout pixel covers, and `resolution` how many texels one of those does. */
  update(passes: readonly FilterPass[], scale: number, resolution: number): Filter[] {
    this.unused = this.made
    this.made = []
    const filters = passes.flatMap((pass) => this.filtersOf(pass, scale, resolution))
    for (const filter of this.unused.splice(0)) filter.destroy()
    return filters
  }

  destroy(): void {
    this.update([], 1, 1)
  }

  private filtersOf(pass: FilterPass, scale: number, resolution: number): Filter[] {
    switch (pass.kind) {
      case 'renderer':
        return [this.guard(pass.filter as Filter)]
      case 'color':
        return [this.recolor(pass.matrix, 1)]
      case 'opacity':
        return [this.recolor(UNCHANGED, pass.amount)]
      case 'blur':
        return this.blur(pass.blur * scale, resolution)
      case 'shadow': {
        const shadow = this.take(runs(SHADOW), () => new TwoStageFilter<'uShift' | 'uInk'>(SHADOW))
        shadow.first = this.blur(pass.blur * scale, resolution)
        return [shadow.set('uShift', [pass.x * scale, pass.y * scale]).set('uInk', pass.color)]
      }
    }
  }

  private recolor(matrix: ColorMatrix, opacity: number): Filter {
    const row = (index: number): number[] => matrix.slice(index * ROW_LENGTH, (index + 1) * ROW_LENGTH)
    const filter = this.take(runs(RECOLOR), () => new SmallFilter(RECOLOR))
    return filter.set('uRed', row(0)).set('uGreen', row(1)).set('uBlue', row(2)).set('uFade', [opacity])
  }

  private blur(deviation: number, resolution: number): Filter[] {
    const pass = (x: number, y: number): Filter =>
      this.take(runs(BLUR), () => new SmallFilter(BLUR)).set('uStep', [x, y])
    return blurSteps(deviation, resolution).flatMap((step) => [pass(step, 0), pass(0, step)])
  }

  private guard(inner: Filter): Filter {
    const guardsIt = (filter: SmallFilter): boolean =>
      filter instanceof GuardedFilter && filter.inner === inner
    return this.take(guardsIt, () => new GuardedFilter(inner, this.fail))
  }

  private take<Made extends SmallFilter>(suits: (filter: SmallFilter) => boolean, create: () => Made): Made {
    const index = this.unused.findIndex(suits)
    const filter = index < 0 ? create() : (this.unused.splice(index, 1)[0] as Made)
    this.made.push(filter)
    return filter
  }
}
