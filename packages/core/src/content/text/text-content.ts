import { remeasure } from '../../layout/measure'
import { NO_EDGES, layOutFrom } from '../../layout/run-layout'
import type { QuadWriter } from '../../paint/quads'
import type { Inherited } from '../../style/inherited'
import { CONTENT, PAINT } from '../../node/flags'
import { setChildren } from '../../node/mutate'
import { type Content, NO_NODES, type Node, mark } from '../../node/node'
import { placeInline } from './inline'
import type { Paragraph, Span, TextLayout } from '../../typeset/types'
import { paintText, viewEdge } from './paint-text'

/** The most UTF-16 units in one `Text`. */
export const MAX_TEXT_LENGTH = 200_000
/** Up to this length, laying a string out again is cheaper than keeping its lines. */
const MAX_LABEL_LENGTH = 40

/** One string, or strings and nodes. */
export type Parts = string | readonly (string | Node)[]

const NO_SPANS: Span[] = []

const isNode = (part: string | Node): part is Node => typeof part !== 'string'

const transformed = (text: string, { textTransform }: Inherited): string =>
  textTransform === 'none' ? text : textTransform === 'uppercase' ? text.toUpperCase() : text.toLowerCase()

/** The content of a `Text`. One inside another is a span: the outermost lays out and paints them all. */
export class TextContent implements Content {
  private parts: Parts = ''
  /** How many UTF-16 units are drawn. */
  reveal = Infinity
  /** What a text with no paragraph of its own shows. */
  private label = ''
  private own: Paragraph | undefined = undefined
  spans = NO_SPANS
  /** The node that each span came from. */
  owners = NO_NODES
  /** The stretch that the quads cover, from the top of the first line. */
  paintedTop = -Infinity
  paintedBottom = Infinity
  /** As a span: the rectangle that it has on each line, as four numbers each. */
  areas: number[] | undefined = undefined

  constructor(readonly node: Node) {}

  get textContent(): string {
    return [this.parts]
      .flat()
      .map((part) => (isNode(part) ? part.textContent : part))
      .join('')
  }

  /** The node that holds the paragraph. */
  get outermost(): Node {
    let { node } = this
    while (node.inText) node = node.host!
    return node
  }

  /** Its own paragraph, which it keeps from the first call on. */
  paragraph(): Paragraph {
    if (!this.own) {
      const { metrics } = this.node.text
      this.own = this.node.runtime.textEngine.paragraph()
      this.own.set([{ text: this.label, style: metrics }], metrics)
    }
    return this.own
  }

  setParts(parts: Parts): void {
    const { node } = this
    this.parts = parts
    if (typeof parts !== 'string') setChildren(node, parts.filter(isNode))
    else if (node.children.length) setChildren(node, [])
    if (node.attached) mark(node, CONTENT)
  }

  restyled(before: Inherited): void {
    if (before.metrics !== this.node.text.metrics) mark(this.node, CONTENT)
    else mark(this.outermost, PAINT)
  }

  refresh(): void {
    const { node, parts } = this
    if (node.inText) return mark(this.outermost, CONTENT)
    this.areas = undefined
    mark(node, PAINT)
    if (!this.own && typeof parts === 'string' && parts.length <= MAX_LABEL_LENGTH)
      this.label = transformed(parts, node.text)
    else {
      this.spans = []
      this.owners = []
      if (this.collect(this) > MAX_TEXT_LENGTH) {
        node.runtime.complain(
          node,
          'children',
          `its text is left out, being over ${MAX_TEXT_LENGTH} characters`,
        )
        this.spans.length = 0
      }
      this.paragraph().set(this.spans, node.text.metrics)
    }
    remeasure(node)
    this.resized()
  }

  /** Adds the spans of a text, and returns their length. */
  private collect({ node, parts }: TextContent): number {
    let length = 0
    const add = (owner: Node, text: string, box?: Span['box']): void => {
      this.spans.push({ text, style: owner.text.metrics, box })
      this.owners.push(owner)
      length += text.length
    }
    for (const part of typeof parts === 'string' ? [parts] : parts) {
      if (!isNode(part)) add(node, transformed(part, node.text))
      else if (part.host !== node || part.look.display === 'none') continue
      else if (part.content instanceof TextContent) length += this.collect(part.content)
      else {
        layOutFrom(part)
        const margin = part.yoga!.getComputedMargin(0) + part.yoga!.getComputedMargin(2)
        add(part, '\ufffc', { width: part.width + margin, height: part.height })
      }
    }
    return length
  }

  /** The result holds until any text is laid out again. */
  measure(width: number): TextLayout {
    const { runtime, text } = this.node
    return (this.own ?? runtime.textEngine.label(this.label, text.metrics)).layout(width)
  }

  /** The lines at the node's present width. */
  lines(): TextLayout {
    const edges = this.node.edges ?? NO_EDGES
    return this.measure(Math.max(0, this.node.width - edges[5]! - edges[7]!))
  }

  resized(): void {
    if (this.node.mounted.length && !this.node.inText) placeInline(this)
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
    const { node, paintedTop, paintedBottom } = this
    if (!node.shown || (paintedTop === -Infinity && paintedBottom === Infinity)) return
    const top = viewEdge(node, -1)
    const bottom = viewEdge(node, 1)
    if ((top < paintedTop && bottom >= 0) || bottom > paintedBottom) mark(node, PAINT)
  }

  paint(out: QuadWriter): void {
    if (!this.node.inText) paintText(this, out)
  }
}
