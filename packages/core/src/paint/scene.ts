import type { Frame } from '../contract/backend'
import type { Runtime } from '../frame/runtime'
import { HEADER, PACK, PAINT, STALE } from '../node/flags'
import { paintOrder, walk } from '../frame/mount'
import { type Node, mark, markUp } from '../node/node'
import { paintBox } from './box'
import { QUAD_WORDS, QuadWriter, Words } from './quads'

/** With the room that text gets to grow, this many fit a texture 4,096 lines tall. */
const MAX_QUADS = 1e6

/** The index of a node's first quad. */
export function firstQuad(node: Node): number {
  const { packings } = node.runtime.scene
  if (node.foundAt !== packings) node.found = node.offset + (node.host ? firstQuad(node.host) : 0)
  node.foundAt = packings
  return node.found
}

const suits = (count: number, { capacity }: Node): boolean => count <= capacity && count * 4 + 64 >= capacity

/**
 * The quads of the whole tree in paint order. A node keeps its slots, so most changes rewrite them in place.
 * When slots come or go, whole subtrees move as blocks, and nothing before the first change moves at all.
 */
export class Scene extends Words implements Frame {
  count = 0
  changedFrom = Infinity
  changedTo = 0
  repacked = false
  packings = 0
  private atlasVersion = 0
  /** The quads of nodes that wait for slots. */
  private readonly fresh = new Words()
  private readonly writer = new QuadWriter(this.fresh)
  /** For each painted node, where its quads start in `fresh`, or -1 if they are in place, and how many there are. */
  private readonly runs: number[] = []
  /** While packing: the quads as they were, from the first that moves. */
  private readonly moved = new Words()
  /** The most slots that the next packing can add. */
  private growth = 0
  /** While packing: the first slot that differs from before, or -1. */
  private firstMoved = -1

  constructor(private readonly runtime: Runtime) {
    super()
  }

  get table(): Runtime['table'] {
    return this.runtime.table
  }

  /** Paints the queued nodes and brings the buffer up to date. */
  update(painted: Node[], placed: Node[]): void {
    const { backend, root } = this.runtime
    this.paint(painted)
    // Painting again can empty the atlas once more, but the backend does so only once in a frame.
    while (backend.atlasVersion !== this.atlasVersion) {
      this.atlasVersion = backend.atlasVersion
      walk(root, (node) => (node.content || node.background) && mark(node, PAINT))
      this.paint(painted)
    }
    if (root.flags & PACK) this.pack(root)
    for (let index = 0; index < painted.length; index++) {
      const node = painted[index]!
      const from = this.runs[index * 2]!
      if (from >= 0 && node.attached) this.store(node, from, this.runs[index * 2 + 1]!)
      node.flags &= ~PAINT
    }
    for (let index = 0; index < placed.length; index++) {
      const node = placed[index]!
      if (node.flags & HEADER && node.attached) this.writeHeaders(node, firstQuad(node), 0)
      node.flags &= ~HEADER
    }
    if (painted.length) painted.length = 0
    if (placed.length) placed.length = 0
  }

  private paint(nodes: Node[]): void {
    const { runs } = this
    let waiting = 0
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index]!
      node.flags = node.shown ? node.flags & ~STALE : node.flags | STALE
      const fits = this.paintInPlace(node)
      const room = Math.max(node.capacity, MAX_QUADS - this.count - this.growth)
      let count = fits ? 0 : this.write(node, this.fresh, waiting, room)
      if (count > room) {
        count = 0
        this.runtime.complain(node, 'paint', 'painting it failed: a HUD holds at most a million quads')
      }
      runs[index * 2] = fits ? -1 : waiting
      runs[index * 2 + 1] = count
      waiting += count
      if (fits || suits(count, node)) continue
      // Text that has changed once will change again, so it gets room to grow.
      node.capacity = node.capacity && node.kind === 'text' ? count + (count >> 2) + 2 : count
      this.growth += node.capacity
      markUp(node)
    }
  }

  /** Paints over the slots that the last packing gave a node. False if it needs others, and so another painting. */
  private paintInPlace(node: Node): boolean {
    const { capacity } = node
    if (!capacity || capacity !== node.packed || !node.attached) return false
    const start = firstQuad(node)
    const count = this.write(node, this, start, capacity)
    this.finish(node, start, Math.min(count, capacity), node.used, node.used)
    return suits(count, node)
  }

  /** Paints a node into at most `room` slots, and returns how many it needs. */
  private write(node: Node, words: Words, start: number, room: number): number {
    const { writer } = this
    if (!node.shown || node.destroyed) return 0
    writer.words = words
    writer.slot = start
    writer.lastSlot = start + Math.max(0, room - 1)
    try {
      paintBox(node, writer)
      node.content?.paint(writer)
    } catch (error) {
      this.runtime.complain(node, 'paint', 'painting it failed', error)
    }
    return writer.slot - start
  }

  private store(node: Node, from: number, count: number): void {
    if (!node.capacity) return void (node.used = 0)
    const start = firstQuad(node)
    const quads = this.fresh.integers.subarray(from * QUAD_WORDS, (from + count) * QUAD_WORDS)
    this.integers.set(quads, start * QUAD_WORDS)
    // Packing leaves new slots as it found them.
    this.finish(node, start, count, 0, node.capacity)
  }

  /** Completes a node's `count` quads, of which `kept` have a header, and blanks the rest of its first `stale` slots. */
  private finish(node: Node, start: number, count: number, kept: number, stale: number): void {
    node.used = count
    if (stale > count) this.integers.fill(0, (start + count) * QUAD_WORDS, (start + stale) * QUAD_WORDS)
    if (count > kept) this.writeHeaders(node, start, kept)
    this.touch(start, start + stale)
  }

  private writeHeaders(node: Node, start: number, skipped: number): void {
    const { floats } = this
    // Text is cut by its own clip; a box makes one only for what is inside it.
    const row = (node.kind === 'text' && node.ownClip ? node.ownClip : node.clip)?.row ?? 0
    const clip = row * 2 + (node.zoom ? 0 : 1)
    const end = start + node.used
    for (let at = (start + skipped) * QUAD_WORDS; at < end * QUAD_WORDS; at += QUAD_WORDS) {
      floats[at] = node.a
      floats[at + 1] = node.b
      floats[at + 2] = node.c
      floats[at + 3] = node.d
      floats[at + 4] = node.e
      floats[at + 5] = node.f
      floats[at + 6] = node.alpha
      floats[at + 7] = clip
    }
    this.touch(start, end)
  }

  private touch(from: number, to: number): void {
    if (to <= from) return
    if (from < this.changedFrom) this.changedFrom = from
    if (to > this.changedTo) this.changedTo = to
  }

  private pack(root: Node): void {
    this.reserve((this.count + this.growth) * QUAD_WORDS)
    this.growth = 0
    this.firstMoved = -1
    this.count = this.packNode(root, 0, 0)
    this.repacked = true
    this.packings++
    if (this.firstMoved >= 0) this.touch(this.firstMoved, this.count)
  }

  /** Moves a subtree from slot `from` (negative if it is new) to slot `to`, and returns its length. */
  private packNode(node: Node, from: number, to: number): number {
    if (from >= 0 && !(node.flags & PACK)) {
      this.move(from, to, node.span, node.span)
      return node.span
    }
    node.flags &= ~PACK
    this.move(from, to, from < 0 ? 0 : Math.min(node.packed, node.capacity), node.capacity)
    let span = (node.packed = node.capacity)
    const children = paintOrder(node)
    for (let index = 0; index < children.length; index++) {
      const child = children[index]!
      const before = from < 0 || child.offset < 0 ? -1 : from + child.offset
      child.offset = span
      span += this.packNode(child, before, to + span)
    }
    return (node.span = span)
  }

  /** Starts `length` slots with `kept` old quads. */
  private move(from: number, to: number, kept: number, length: number): void {
    const { integers, moved } = this
    if (this.firstMoved < 0) {
      if (!length || (from === to && kept === length)) return
      const old = integers.subarray(to * QUAD_WORDS, this.count * QUAD_WORDS)
      this.firstMoved = to
      moved.reserve(old.length)
      moved.integers.set(old)
    }
    const at = (from - this.firstMoved) * QUAD_WORDS
    if (kept) integers.set(moved.integers.subarray(at, at + kept * QUAD_WORDS), to * QUAD_WORDS)
  }
}
