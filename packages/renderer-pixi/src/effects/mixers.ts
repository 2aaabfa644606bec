import {
  Extent,
  type FilterPass,
  type Filtered,
  type Frame,
  type Layer,
  quadExtent,
} from '@solid-hud/core/backend'
import { type Filter, Rectangle } from 'pixi.js'
import type { Batch } from '../draw/batch'
import { FilterChain, setFilters } from './filter-chain'
import { BACKDROP, MULTIPLY } from './filter-code'
import { SmallFilter } from './small-filter'
import { TwoStageFilter } from './two-stage-filter'

/** A blur of this many texels hides a halving of the resolution, which quarters its cost. */
const BLUR_THAT_HIDES = 6
const LEAST_DETAIL = 1 / 4

function detailFor([first]: readonly FilterPass[], texelsPerPixel: number): number {
  const texels = first?.kind === 'blur' ? first.blur * texelsPerPixel : 0
  let detail = 1
  while (detail > LEAST_DETAIL && texels * detail >= BLUR_THAT_HIDES) detail /= 2
  return detail
}

/** A batch of one quad that reads what is behind it. */
class Reader {
  readonly area = new Rectangle()
  readonly chain = new FilterChain((error) => this.subject.fail(error))
  /** What the chain was made for. */
  passes: readonly FilterPass[] | undefined
  scale = 0

  constructor(
    private readonly subject: Filtered,
    readonly filter: Filter,
    public batch: Batch,
  ) {}
}

/** The batches of a pass that are not simply laid over what is behind them: backdrops, and layers with a blend mode. */
export class Mixers {
  /** Whether any that is in sight needs a copy of what is behind it. */
  readsTarget = false
  backdrops: Filtered[] = []
  private readers = new Map<Filtered, Reader>()
  private former = new Map<Filtered, Reader>()
  private mixed: Batch[] = []
  private formerMixed: Batch[] = []
  private readonly extent = new Extent()

  /** A pass calls this before it gives out its batches, and `end` afterwards. */
  begin(): void {
    if (!this.mixed.length) return
    this.former = this.readers
    this.formerMixed = this.mixed
    this.readers = new Map()
    this.mixed = []
    this.backdrops = []
  }

  filterBehind(batch: Batch, backdrop: Filtered): void {
    this.backdrops.push(backdrop)
    this.read(batch, backdrop, () => new TwoStageFilter(BACKDROP))
  }

  blend(batch: Batch, layer: Layer, isOpaque: boolean): void {
    if (layer.blend === 'multiply' && !isOpaque) this.read(batch, layer, () => new SmallFilter(MULTIPLY))
    else this.mix(batch, layer.blend, [])
  }

  end(): void {
    for (const batch of this.formerMixed.splice(0))
      if (!this.mixed.includes(batch)) this.dress(batch, 'inherit', [])
    for (const { filter, chain } of this.former.values()) {
      filter.destroy()
      chain.destroy()
    }
    this.former.clear()
  }

  /** Follows the places of their quads, and the settings of their filters. */
  place(frame: Frame, resolution: number): void {
    const { extent } = this
    this.readsTarget = false
    if (!this.readers.size) return
    for (const [subject, reader] of this.readers) {
      const { mesh } = reader.batch
      quadExtent(extent, frame.quads, frame.table, frame.order.integers[subject.entry]!)
      mesh.visible = !extent.isEmpty
      if (!mesh.visible) continue
      this.readsTarget = true
      mesh.filterArea = reader.area.set(
        extent.left,
        extent.top,
        extent.right - extent.left,
        extent.bottom - extent.top,
      )
      const { filter } = reader
      const isCurrent = reader.passes === subject.filters && reader.scale === subject.scale * resolution
      if (isCurrent || !(filter instanceof TwoStageFilter)) continue
      reader.passes = subject.filters
      reader.scale = subject.scale * resolution
      filter.detail = detailFor(subject.filters, reader.scale)
      filter.first = reader.chain.update(subject.filters, subject.scale, resolution * filter.detail)
    }
  }

  private read(batch: Batch, subject: Filtered, create: () => Filter): void {
    const reader = this.former.get(subject) ?? new Reader(subject, create(), batch)
    this.former.delete(subject)
    this.readers.set(subject, reader)
    reader.batch = batch
    this.mix(batch, 'inherit', [reader.filter])
  }

  private mix(batch: Batch, blend: Layer['blend'] | 'inherit', filters: Filter[]): void {
    this.mixed.push(batch)
    this.dress(batch, blend, filters)
  }

  private dress({ mesh }: Batch, blend: Layer['blend'] | 'inherit', filters: Filter[]): void {
    if (mesh.destroyed) return
    mesh.blendMode = blend
    mesh.visible = true
    setFilters(mesh, filters)
  }
}
