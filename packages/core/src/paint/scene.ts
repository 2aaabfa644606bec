import type { Backend, Frame, Picture } from '../contract/backend'
import type { Filtered, Layer } from '../contract/effects'
import { LINK_WORDS, QUAD_WORDS, RARE_FLAGS } from '../contract/quad'
import { QuadWriter } from '../contract/quad-writer'
import { type DataTable, NO_ROW } from '../contract/table'
import { ownEffect, spoilLayers } from '../node/groups/effect'
import type { Slots } from '../node/groups/slots'
import { hasPicture } from '../node/look'
import type { Node } from '../node/node'
import { walk } from '../node/tree'
import { paintBox } from './box'
import { DrawOrder, forgetOrder, spoilOrder } from './draw-order'
import { type MaskPicture, paintEffect } from './effect-quads'
import { Layers } from './layers'
import { linkQuads } from './links'
import { SlotPool } from './slot-pool'
import { reportUnused } from './unused'

const MAX_QUADS = 1e6
/** A node keeps its slots until it fills less than a quarter of them, and this many more would be spare. */
const TOLERATED_SLOTS = 64
/** Growing text gets slots in multiples of this, so that the runs that it gives back suit other text. */
const TEXT_SLOT_STEP = 4

/** Gives nodes the pictures that their styles ask for. A node holds each until it asks for another. */
export interface StylePictures {
  backgroundOf(node: Node): Picture | undefined
  maskOf(node: Node): MaskPicture | undefined
}

const suits = (count: number, capacity: number): boolean =>
  count <= capacity && count * 4 + TOLERATED_SLOTS >= capacity

/** How many slots to give a node that needs `count`. Text that has changed once will change again, so it gets more. */
function capacityFor(node: Node, count: number): number {
  const hasChanged = node.kind === 'text' && node.slots.capacity > 0 && count > 0
  return hasChanged ? Math.ceil((count * 1.25 + 1) / TEXT_SLOT_STEP) * TEXT_SLOT_STEP : count
}

/**
 * The painting pass, and the frame that it hands to the renderer. Each node paints into slots that it keeps, and a
 * separate list gives their order, so a change uploads that node's quads and no others.
 */
export class Scene implements Frame {
  readonly quads = new SlotPool()
  readonly order = new DrawOrder()
  reordered = false
  /** For the inspector: hears each node that is painted. */
  onPaint: ((node: Node) => void) | undefined
  private readonly writer = new QuadWriter()
  private readonly effects: Layers
  private hasHadEffect = false
  private atlasVersion = 0

  constructor(
    private readonly root: Node,
    readonly table: DataTable,
    private readonly pictures: StylePictures,
    private readonly backend: Pick<Backend, 'atlasVersion' | 'surfaces'>,
  ) {
    this.effects = new Layers(this.quads, table, backend.surfaces)
  }

  get isPlain(): boolean {
    return !this.hasHadEffect && !(this.writer.seen & RARE_FLAGS)
  }

  get layers(): ReadonlySet<Layer> {
    return this.effects.shown
  }

  get backdrops(): ReadonlyMap<unknown, Filtered> {
    return this.effects.backdrops
  }

  get restacked(): boolean {
    return this.effects.restacked
  }

  get count(): number {
    return this.order.count
  }

  get artPixel(): number {
    const { pixelArt, scale } = this.root.runtime.screen
    return pixelArt ? scale : 0
  }

  /** Whether the renderer has anything to do for this frame. */
  get hasChanged(): boolean {
    return this.reordered || this.quads.changed.count > 0 || this.table.changed.count > 0
  }

  /** Paints the queued nodes, and brings the buffers up to date. */
  update(): void {
    const { queues } = this.root.runtime
    queues.paint.drain(this.repaint)
    // Emptying the atlas spoils every glyph and icon. The backend does so only once in a frame, so this ends.
    while (this.atlasVersion !== this.backend.atlasVersion) {
      this.atlasVersion = this.backend.atlasVersion
      walk(this.root, (node) => {
        if (node.content || hasPicture(node.style.look)) queues.paint.add(node)
      })
      queues.paint.drain(this.repaint)
    }
    queues.link.drain(this.relink)
    this.reordered = this.order.update(this.root)
    this.effects.update(this.root)
  }

  /** The renderer has taken the changes. */
  endFrame(): void {
    this.quads.changed.clear()
    this.order.changed.clear()
    this.table.changed.clear()
    this.effects.restacked = false
  }

  /** Frees the slots and the rows of a node that has left the tree. */
  detached(node: Node): void {
    const slots: Slots = node.slots
    this.quads.release(slots)
    this.table.free(slots.gradient)
    slots.gradient = NO_ROW
    this.table.free(slots.rare?.crop ?? NO_ROW)
    this.table.free(slots.rare?.mask ?? NO_ROW)
    slots.rare = undefined
    forgetOrder(node)
  }

  /** Lets go of the buffers, which can be large. */
  destroy(): void {
    for (const words of [this.quads, this.order, this.table, this.writer.words]) words.resize(0)
  }

  private readonly repaint = (node: Node): void => {
    if (!node.mount.attached) return
    const slots: Slots = node.slots
    slots.stale = !node.placement.shown
    const count = node.visible ? this.paintIntoWriter(node) : 0
    const keepsSlots = suits(count, slots.capacity)
    if (!keepsSlots) this.giveSlots(node, capacityFor(node, count))
    // The slots past the node's quads are drawn too, so they must be blank.
    this.store(node, count, keepsSlots ? slots.used : slots.capacity)
    // Quads that were there before keep their links, and `queues.link` brings those up to date.
    const linked = keepsSlots ? slots.used : 0
    slots.used = count
    linkQuads(node, this.quads, this.table, linked)
    spoilLayers(node.placement.effect)
    this.onPaint?.(node)
  }

  /** Has a node write its quads, and returns how many to keep. */
  private paintIntoWriter(node: Node): number {
    const { writer } = this
    const room = Math.max(0, MAX_QUADS - this.quads.held) + node.slots.capacity
    writer.reset(room)
    try {
      const effect = ownEffect(node)
      const mask = node.style.look.hasEffects ? this.pictures.maskOf(node) : undefined
      this.hasHadEffect ||= !!effect
      if (effect) paintEffect(effect, writer, this.table, mask)
      paintBox(node, writer, this.table, this.pictures.backgroundOf(node))
      node.content?.paint(writer)
      reportUnused(node, writer.count > 0)
    } catch (error) {
      node.runtime.complain(node, 'paint', 'painting it failed', error)
    }
    if (writer.count <= room) return writer.count
    node.runtime.complain(node, 'paint', 'painting it failed: a HUD holds at most a million quads')
    return 0
  }

  private giveSlots(node: Node, capacity: number): void {
    this.quads.release(node.slots)
    spoilOrder(node)
    if (!capacity) return
    if (this.quads.needsCompacting(capacity)) this.compact()
    this.quads.allocate(node.slots, capacity)
  }

  private compact(): void {
    const holders: Slots[] = []
    walk(this.root, (node) => {
      if (!node.slots.capacity) return
      holders.push(node.slots)
      spoilOrder(node)
    })
    this.quads.compact(holders)
  }

  /** Copies `count` quads from the writer into a node's slots, and blanks the rest of its first `dirty` slots. */
  private store(node: Node, count: number, dirty: number): void {
    const slots: Slots = node.slots
    const { integers, changed } = this.quads
    const painted = this.writer.words.integers
    const start = slots.first * QUAD_WORDS
    for (let quad = 0; quad < count * QUAD_WORDS; quad += QUAD_WORDS) {
      for (let word = quad + LINK_WORDS; word < quad + QUAD_WORDS; word++)
        integers[start + word] = painted[word]!
    }
    if (dirty > count) integers.fill(0, start + count * QUAD_WORDS, start + dirty * QUAD_WORDS)
    changed.add(start, start + Math.max(count, dirty) * QUAD_WORDS)
  }

  private readonly relink = (node: Node): void => linkQuads(node, this.quads, this.table, 0)
}
