import type { Frame } from '../hud/backend'
import type { Runtime } from '../hud/runtime'
import { HEADER, PACK, PAINT, STALE } from '../tree/flags'
import { paintOrder, walk } from '../tree/mount'
import { type Node, mark, markUp } from '../tree/node'
import { paintBox } from './box'
import { QUAD_WORDS, QuadWriter, Words } from './quads'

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
  private readonly moved = new Words()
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
    painted.length = placed.length = 0
  }

  private paint(nodes: Node[]): void {
    const { fresh, runs } = this
    fresh.count = 0
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index]!
      const start = fresh.count
      node.flags = node.shown ? node.flags & ~STALE : node.flags | STALE
      if (node.shown && !node.destroyed) {
        try {
          paintBox(node, fresh)
          node.content?.paint(fresh)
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
        markUp(node)
      }
    }
  }

  private store(node: Node, from: number, count: number): void {
    node.flags &= ~(PAINT | HEADER)
    if (!node.attached) return
    const start = firstQuad(node)
    const source = this.fresh.integers
    const target = this.integers
    if (count) target.set(source.subarray(from * QUAD_WORDS, (from + count) * QUAD_WORDS), start * QUAD_WORDS)
    const stale = Math.min(node.used, node.capacity)
    if (stale > count) target.fill(0, (start + count) * QUAD_WORDS, (start + stale) * QUAD_WORDS)
    node.used = count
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
    this.firstMoved = -1
    this.count = this.packNode(root, 0, 0)
    root.offset = 0
    this.repacked = true
    const from = this.firstMoved
    this.reserve(this.count * QUAD_WORDS)
    if (from < 0) return
    this.integers.set(this.moved.integers.subarray(0, (this.count - from) * QUAD_WORDS), from * QUAD_WORDS)
    this.touch(from, this.count)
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
    for (const child of paintOrder(node)) {
      const before = from < 0 || child.offset < 0 ? -1 : from + child.offset
      child.offset = span
      span += this.packNode(child, before, to + span)
    }
    return (node.span = span)
  }

  /** Fills `length` slots with `kept` old quads and then with blanks. */
  private move(from: number, to: number, kept: number, length: number): void {
    if (!length || (this.firstMoved < 0 && from === to && kept === length)) return
    if (this.firstMoved < 0) this.firstMoved = to
    const at = (to - this.firstMoved) * QUAD_WORDS
    this.moved.reserve(at + length * QUAD_WORDS)
    const { integers } = this.moved
    if (kept) integers.set(this.integers.subarray(from * QUAD_WORDS, (from + kept) * QUAD_WORDS), at)
    if (kept < length) integers.fill(0, at + kept * QUAD_WORDS, at + length * QUAD_WORDS)
  }
}
