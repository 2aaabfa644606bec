import {
  type Filtered,
  type Frame,
  type Layer,
  MODE_MASK,
  Mode,
  QUAD_WORDS,
  Quad,
} from '@solid-hud/core/backend'
import type { Container } from 'pixi.js'
import { Mixers } from '../effects/mixers'
import type { Host } from '../host/host'
import { Batch, type Shared, type Target } from './batch'

const ATLAS_ID = 0

/** The id of the texture that an entry of the draw order samples, or the atlas's if it samples none. */
function textureAt({ quads, order }: Frame, entry: number): number {
  const at = order.integers[entry]! * QUAD_WORDS
  const mode = quads.integers[at + Quad.KIND]! & MODE_MASK
  return mode >= Mode.GLYPH ? quads.integers[at + Quad.RESOURCE]! : ATLAS_ID
}

/** Something that ends a draw call at an entry of the draw order. */
type Break =
  | { readonly entry: number; readonly host: Host }
  | { readonly entry: number; readonly layer: Layer }
  | { readonly entry: number; readonly backdrop: Filtered }

/** A host's place is marked by the last of its node's own entries. */
const markerOf = ({ node: { slots } }: Host): number => slots.orderStart + slots.capacity - 1

/** What is drawn on one target, as the children of a container: as few meshes as its textures and effects allow. */
export class Pass {
  /** The first `count` are drawn. */
  readonly batches: Batch[] = []
  count = 0
  readonly mixers = new Mixers()
  /** The hosted objects and the layers that lie directly in it. */
  hosts: Host[] = []
  layers: Layer[] = []
  // These hold while it splits a frame.
  private children: Container[] = []
  private next = 0

  /** `layer` is the one that it draws, if it is not the screen. */
  constructor(
    readonly container: Container,
    private readonly shared: Shared,
    private readonly layer?: Layer,
  ) {}

  /** Whether it has to look at each quad's texture. A layer does, since it must not bind the one that it draws into. */
  get choosesTextures(): boolean {
    return !!this.layer || this.shared.textures.sources.length > this.shared.program.slots
  }

  /** `isOpaque` says whether there is something behind every pixel of the target. */
  split(frame: Frame, hosts: ReadonlySet<Host>, target: Target, isOpaque: boolean): void {
    const { layer, mixers } = this
    if (this.batches[0]?.program !== this.shared.program)
      for (const old of this.batches.splice(0)) old.destroy()
    this.children = []
    this.count = 0
    this.next = layer ? layer.entry + (layer.masked ? 2 : 1) : 0
    mixers.begin()
    for (const at of this.findBreaks(frame, hosts)) {
      const isPlainLayer = 'layer' in at && at.layer.blend === 'normal'
      this.drawUpTo(frame, at.entry + (isPlainLayer ? 1 : 0), target)
      if ('host' in at) this.children.push(at.host.outer)
      else if ('backdrop' in at) mixers.filterBehind(this.drawOne(frame, target), at.backdrop)
      else if (!isPlainLayer) mixers.blend(this.drawOne(frame, target), at.layer, isOpaque)
      this.next = 'layer' in at ? at.layer.end : at.entry + 1
    }
    this.drawUpTo(frame, layer?.end ?? frame.count, target)
    mixers.end()
    // The first is kept, since making one is slow.
    for (const spare of this.batches.splice(this.count || 1)) spare.destroy()
    if (!this.count) this.batches[0]?.bind([])
    this.showChildren()
  }

  /** Follows the textures that have been replaced or dropped. */
  rebind(): void {
    for (const batch of this.batches) batch.rebind()
  }

  destroy(): void {
    this.mixers.begin()
    this.mixers.end()
    for (const batch of this.batches.splice(0)) batch.destroy()
  }

  private findBreaks(frame: Frame, hosts: ReadonlySet<Host>): Break[] {
    this.hosts = [...hosts].filter((host) => host.layerOwner === this.layer?.owner)
    this.layers = [...frame.layers].filter(({ outer }) => outer === this.layer)
    const backdrops = [...frame.backdrops.values()].filter(({ outer }) => outer === this.layer)
    const breaks: Break[] = [
      ...this.hosts.map((host) => ({ entry: markerOf(host), host })),
      ...this.layers.map((layer) => ({ entry: layer.entry, layer })),
      ...backdrops.map((backdrop) => ({ entry: backdrop.entry, backdrop })),
    ]
    return breaks.sort((a, b) => a.entry - b.entry)
  }

  private drawOne(frame: Frame, target: Target): Batch {
    this.drawUpTo(frame, this.next + 1, target)
    return this.batches[this.count - 1]!
  }

  /** Gives out texture slots as the quads ask for them, and starts a new draw call when they run out. */
  private drawUpTo(frame: Frame, end: number, target: Target): void {
    if (!this.choosesTextures) {
      this.close(end, [...this.shared.textures.sources.keys()], target)
      return
    }
    let ids = [ATLAS_ID]
    for (let entry = this.next; entry < end; entry++) {
      const id = textureAt(frame, entry)
      if (id === ATLAS_ID || ids.includes(id)) continue
      if (ids.length === this.shared.program.slots) {
        this.close(entry, ids, target)
        ids = [ATLAS_ID]
      }
      ids.push(id)
    }
    this.close(end, ids, target)
  }

  private close(end: number, ids: number[], target: Target): void {
    if (end <= this.next) return
    this.batches[this.count] ??= new Batch(this.shared)
    const batch = this.batches[this.count]!
    this.count++
    batch.bind(ids)
    batch.show(this.next, end, target)
    this.children.push(batch.mesh)
    this.next = end
  }

  private showChildren(): void {
    const { children, container } = this
    const shown = container.children
    if (children.length === shown.length && children.every((child, index) => child === shown[index])) return
    container.removeChildren()
    for (const child of children) container.addChild(child)
  }
}

/** A batch of the one quad at an entry. */
export function showQuad(batch: Batch, frame: Frame, entry: number, target: Target): void {
  const id = textureAt(frame, entry)
  batch.bind(id === ATLAS_ID ? [id] : [ATLAS_ID, id])
  batch.show(entry, entry + 1, target)
}
