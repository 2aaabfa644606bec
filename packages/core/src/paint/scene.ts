import type { Frame } from '../hud/backend'
import type { Runtime } from '../hud/runtime'
import { HEADER, PACK, PAINT, STALE } from '../tree/flags'
import { paintOrder, walk } from '../tree/mount'
import { type Node, mark, markUp } from '../tree/node'
import { paintBox } from './box'
import { QUAD_WORDS, QuadWriter, Words } from './quads'

/** With the room that text gets to grow, this many fit a texture 4,096 lines tall. */
const MAX_QUADS = 1e6

/** The index of a node's first quad. */
export function firstQuad(node: Node): number {
  let start = 0
  for (let at: Node | undefined = node; at; at = at.host) start += at.offset
  return start
}

/**
 * The quads of the whole tree in paint order. A node keeps its slots, so most changes rewrite them in place.
 * When slots come or go, whole subtrees move as blocks, and nothing before the first change moves at all.
 */
export class Scene extends Words implements Frame {
  count = 0
  changedFrom = Infinity
  changedTo = 0
  repacked = false
  private atlasVersion = 0
  private readonly fresh = new QuadWriter()
  /** For each painted node, where its quads start in `fresh` and how many there are. */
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
    for (let index = 0; index < painted.length; index++)
      this.store(painted[index]!, this.runs[index * 2]!, this.runs[index * 2 + 1]!)
    for (let index = 0; index < placed.length; index++) {
      const node = placed[index]!
      if (node.flags & HEADER && node.attached) this.writeHeaders(node, firstQuad(node), node.used)
      node.flags &= ~HEADER
    }
    if (painted.length) painted.length = 0
    if (placed.length) placed.length = 0
  }

  private paint(nodes: Node[]): void {
    const { fresh, runs } = this
    fresh.clear()
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index]!
      const start = fresh.count
      node.flags = node.shown ? node.flags & ~STALE : node.flags | STALE
      if (node.shown && !node.destroyed) {
        try {
          paintBox(node, fresh)
          node.content?.paint(fresh)
          const needed = fresh.count - start
          if (needed > node.capacity && this.count + this.growth + needed > MAX_QUADS) {
            fresh.clear(start)
            throw new Error('A HUD holds at most a million quads.')
          }
        } catch (error) {
          this.runtime.complain(node, 'paint', 'painting it failed', error)
        }
      }
      const count = fresh.count - start
      runs[index * 2] = start
      runs[index * 2 + 1] = count
      if (count > node.capacity || count * 4 + 64 < node.capacity) {
        // Text that has changed once will change again, so it gets room to grow.
        node.capacity = node.capacity && node.kind === 'text' ? count + (count >> 2) + 2 : count
        this.growth += node.capacity
        markUp(node)
      }
    }
  }

  private store(node: Node, from: number, count: number): void {
    node.flags &= ~(PAINT | HEADER)
    // Packing leaves new slots as it found them.
    const stale = this.repacked ? node.capacity : node.used
    if (!node.attached) return
    node.used = count
    if (!count && !stale) return
    const start = firstQuad(node)
    const source = this.fresh.integers
    const target = this.integers
    const shift = (start - from) * QUAD_WORDS
    for (let at = from * QUAD_WORDS, end = at + count * QUAD_WORDS; at < end; at++)
      target[at + shift] = source[at]!
    if (stale > count) target.fill(0, (start + count) * QUAD_WORDS, (start + stale) * QUAD_WORDS)
    this.writeHeaders(node, start, count)
    this.touch(start, start + stale)
  }

  private writeHeaders(node: Node, start: number, count: number): void {
    const { floats } = this
    // Text is cut by its own clip; a box makes one only for what is inside it.
    const row = (node.kind === 'text' && node.ownClip ? node.ownClip : node.clip)?.row ?? 0
    const clip = row * 2 + (node.zoom ? 0 : 1)
    for (let at = start * QUAD_WORDS, end = at + count * QUAD_WORDS; at < end; at += QUAD_WORDS) {
      floats[at] = node.a
      floats[at + 1] = node.b
      floats[at + 2] = node.c
      floats[at + 3] = node.d
      floats[at + 4] = node.e
      floats[at + 5] = node.f
      floats[at + 6] = node.alpha
      floats[at + 7] = clip
    }
    this.touch(start, start + count)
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
