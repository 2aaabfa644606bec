import { Measurer } from '../layout/measure'
import { NO_EDGES, layOutFrom, setBox } from '../layout/run-layout'
import type { QuadWriter } from '../paint/quads'
import type { Inherited } from '../style/inherited'
import { CONTENT, CUT, PAINT, PLACE } from '../tree/flags'
import { setChildren } from '../tree/mutate'
import { type Content, NO_NODES, type Node, mark } from '../tree/node'
import type { Paragraph, Span, TextLayout } from './layout/types'
import { paintText, visibleLines } from './paint-text'

/** The most UTF-16 units in one `Text`. */
export const MAX_TEXT_LENGTH = 200_000

/** The content of a `Text`. One inside another is a span: the outermost lays out and paints them all. */
export class TextContent implements Content {
  parts: readonly (string | Node)[] = NO_NODES
  /** How many UTF-16 units are drawn. */
  reveal = Infinity
  readonly spans: Span[] = []
  /** The node that each span came from. */
  readonly owners: Node[] = []
  readonly paragraph: Paragraph
  /** The lines that the quads cover. */
  firstPainted = 0
  lastPainted = -1
  /** As a span: the rectangle that it has on each line, as four numbers each. */
  private areas: number[] | undefined
  private readonly measurer: Measurer
  private count = 0
  private length = 0
  private ready = false

  constructor(readonly node: Node) {
    this.paragraph = node.runtime.textEngine.paragraph()
    this.measurer = new Measurer(node, (width) => this.paragraph.layout(width))
  }

  get textContent(): string {
    return this.parts.map((part) => (typeof part === 'string' ? part : part.textContent)).join('')
  }

  /** The node that holds the paragraph. */
  get outermost(): Node {
    let { node } = this
    while (node.host?.kind === 'text') node = node.host
    return node
  }

  setParts(parts: readonly (string | Node)[]): void {
    this.parts = parts
    if (this.node.children.length || parts.some(isNode)) setChildren(this.node, parts.filter(isNode))
    mark(this.node, CONTENT)
  }

  restyled(before: Inherited): void {
    if (before.metrics !== this.node.text.metrics) mark(this.node, CONTENT)
    else mark(this.outermost, PAINT)
  }

  refresh(): void {
    const { node, spans } = this
    if (node.host?.kind === 'text') return mark(this.outermost, CONTENT)
    this.count = this.length = 0
    this.collect(this)
    if (this.length > MAX_TEXT_LENGTH) {
      node.runtime.complain(
        node,
        'children',
        `its text is left out, being over ${MAX_TEXT_LENGTH} characters`,
      )
      this.count = 0
    }
    if (spans.length !== this.count) spans.length = this.owners.length = this.count
    this.areas = undefined
    mark(node, PAINT)
    this.paragraph.set(spans, node.text.metrics)
    this.ready = true
    this.measurer.changed()
    this.resized()
  }

  private collect({ node, parts }: TextContent): void {
    for (const part of parts) {
      if (typeof part === 'string') {
        const transform = node.text.textTransform
        this.add(
          node,
          transform === 'none' ? part : transform === 'uppercase' ? part.toUpperCase() : part.toLowerCase(),
        )
      } else if (part.host !== node || part.look.display === 'none') continue
      else if (part.content instanceof TextContent) this.collect(part.content)
      else {
        layOutFrom(part)
        const margin = part.yoga.getComputedMargin(0) + part.yoga.getComputedMargin(2)
        this.add(part, '\ufffc', { width: part.width + margin, height: part.height })
      }
    }
  }

  private add(owner: Node, text: string, box?: Span['box']): void {
    const span = (this.spans[this.count] ??= { text, style: owner.text.metrics, box })
    span.text = text
    span.style = owner.text.metrics
    span.box = box
    this.owners[this.count++] = owner
    this.length += text.length
  }

  /** The lines at the node's present width. */
  lines(): TextLayout {
    const edges = this.node.edges ?? NO_EDGES
    return this.paragraph.layout(Math.max(0, this.node.width - edges[5]! - edges[7]!))
  }

  /** Gives spans and inline boxes their places. */
  resized(): void {
    const { node } = this
    if (!node.mounted.length || !this.ready || node.host?.kind === 'text') return
    const edges = node.edges ?? NO_EDGES
    const areas = new Map<Node, number[]>()
    for (const line of this.lines().lines) {
      for (const piece of line.pieces) {
        if (piece.start >= this.reveal && this.spans[piece.span]?.box) continue
        const x = edges[7]! + line.x + piece.x
        const y = edges[4]! + line.y
        for (let at = this.owners[piece.span]; at && at !== node; at = at.host) {
          const list = areas.get(at) ?? areas.set(at, []).get(at)!
          const last = list.length - 4
          if (at.kind !== 'text')
            list.push(x + at.yoga.getComputedMargin(0), y + piece.y, at.width, at.height)
          else if (list[last + 1] === y) list[last + 2] = x + piece.width - list[last]!
          else list.push(x, y, piece.width, line.height)
        }
      }
    }
    this.placeInline(node, areas, 0, 0)
  }

  private placeInline(parent: Node, areas: Map<Node, number[]>, originX: number, originY: number): void {
    for (const child of parent.mounted) {
      const list = areas.get(child) ?? []
      const edge = (pick: (...values: number[]) => number, axis: number, far: number): number =>
        list.length
          ? pick(...list.flatMap((value, at) => (at % 4 === axis ? value + far * list[at + 2]! : [])))
          : 0
      const x = edge(Math.min, 0, 0)
      const y = edge(Math.min, 1, 0)
      if (child.content instanceof TextContent) {
        child.content.areas = list.map((value, at) => value - [x, y, 0, 0][at % 4]!)
        setBox(child, x - originX, y - originY, edge(Math.max, 0, 1) - x, edge(Math.max, 1, 1) - y)
        this.placeInline(child, areas, x, y)
      } else {
        // A box that is cut off, or not yet revealed, has no area.
        if (!list.length !== !!(child.flags & CUT)) {
          child.flags ^= CUT
          mark(child, PLACE)
        }
        setBox(child, x - originX, y - originY, child.width, child.height)
      }
    }
  }

  covers(x: number, y: number): boolean {
    const list = this.areas ?? [0, 0, this.node.width, this.node.height]
    for (let at = 0; at < list.length; at += 4) {
      const dx = x - list[at]!
      const dy = y - list[at + 1]!
      if (dx >= 0 && dy >= 0 && dx < list[at + 2]! && dy < list[at + 3]!) return true
    }
    return false
  }

  placed(): void {
    const { node } = this
    if (node.flags & PAINT || !node.shown || !this.ready || this.areas || this.lastPainted === Infinity)
      return
    const [first, last] = visibleLines(node, this.lines(), 0)
    if (first <= last && (first < this.firstPainted || last > this.lastPainted)) mark(node, PAINT)
  }

  paint(out: QuadWriter): void {
    if (this.ready && this.node.host?.kind !== 'text') paintText(this, out)
  }
}

const isNode = (part: string | Node): part is Node => typeof part !== 'string'
