import type { Rect } from '@solid-hud/nav'
import type { Backend, Size } from '../../contract/backend'
import type { QuadWriter } from '../../contract/quad-writer'
import { type DataTable, NO_ROW } from '../../contract/table'
import type { Layout } from '../../layout/layout'
import { remeasure } from '../../layout/measure'
import type { Content } from '../../node/content'
import { NO_NODES } from '../../node/groups/mount'
import type { Inherited, Metrics } from '../../node/inherited'
import type { Node } from '../../node/node'
import { setChildren } from '../../node/tree'
import { fillGradientRow } from '../../paint/gradient'
import type { TextStyles } from '../../style/inherited'
import type { Paragraph, Piece, Span, TextEngine, TextLayout } from '../../typeset/types'
import { Fit, leastSize } from './fit'
import type { GlyphMotion } from './glyph-quads'
import { placeInline } from './inline'
import { type TextPainter, viewEdge } from './paint-text'
import { checkCrop, checkLook, hasOwnLook } from './spans'

/** The most UTF-16 units in one `Text`. */
export const MAX_TEXT_LENGTH = 200_000
/** Up to this length, laying a string out again is cheaper than keeping its lines. */
const MAX_LABEL_LENGTH = 40
/** Stands in the text for an inline box. */
const OBJECT_REPLACEMENT = '\ufffc'

/** One string, or strings and nodes. */
export type Parts = string | readonly (string | Node)[]

/** What text needs of its HUD. */
export interface TextServices {
  readonly textEngine: TextEngine
  readonly textPainter: TextPainter
  readonly styler: { readonly textStyles: TextStyles }
  readonly layout: Layout
  readonly scene: { readonly table: DataTable }
  readonly backend: Pick<Backend, 'face'>
}

/** The spans of a paragraph, and the node that each came from. */
interface Collected {
  readonly spans: Span[]
  readonly owners: Node[]
}

const NO_SPANS: readonly Span[] = []

const isNode = (part: string | Node): part is Node => typeof part !== 'string'

function transformed(text: string, { textTransform, lang }: Inherited): string {
  if (textTransform === 'none') return text
  const isUpper = textTransform === 'uppercase'
  if (lang) return isUpper ? text.toLocaleUpperCase(lang) : text.toLocaleLowerCase(lang)
  return isUpper ? text.toUpperCase() : text.toLowerCase()
}

/** Whatever changes a text's glyphs may change those that its spans hold. */
function queueSpans(text: Node): void {
  for (const child of text.mount.children) {
    if (!(child.content instanceof TextContent)) continue
    if (child.content.paintsItself) child.runtime.queues.paint.add(child)
    queueSpans(child)
  }
}

/** The content of a `Text`. One inside another is a span: the outermost lays them all out. */
export class TextContent implements Content {
  private parts: Parts = ''
  /** The UTF-16 offsets between which it is drawn. */
  revealFrom = 0
  reveal = Infinity
  /** Only an `AnimatedText` that is playing has one. */
  motion: GlyphMotion | undefined = undefined
  /** What a text with no paragraph of its own shows. */
  private label = ''
  private own: Paragraph | undefined = undefined
  /** Only a text that `textFit` can shrink has one. */
  private fit: Fit | undefined = undefined
  spans = NO_SPANS
  /** The node that each span came from. */
  owners = NO_NODES
  /** The stretch that the quads cover, from the top of the first line. */
  paintedTop = -Infinity
  paintedBottom = Infinity
  /** As a span: the rectangle that it has on each line. */
  areas: Rect[] | undefined = undefined
  /** As a span: whether its glyphs are in its own quads. */
  paintsItself = false
  /** The row of its `textGradient` in the table, which it holds from the first use until it ends. */
  private gradientRow: number = NO_ROW

  constructor(
    readonly node: Node,
    readonly services: TextServices,
  ) {}

  get textContent(): string {
    const { parts } = this
    return typeof parts === 'string'
      ? parts
      : parts.map((part) => (isNode(part) ? part.textContent : part)).join('')
  }

  /** The node that holds the paragraph. */
  get outermost(): Node {
    let { node } = this
    while (node.mount.inText) node = node.mount.host!
    return node
  }

  /** The node that a piece came from. An ellipsis, and a plain label, have no span. */
  ownerOf(piece: Piece): Node {
    return piece.span < this.owners.length ? this.owners[piece.span]! : this.node
  }

  /** The metrics that this text, or a span in it, is set in. `textFit` may have made them smaller than its style's. */
  metricsOf({ style: { text } }: Node): Metrics {
    const share = this.fit?.share ?? 1
    if (share === 1) return text.metrics
    const size = Math.max(text.metrics.font.size * share, text.sizing.least)
    // The division that gave the share must not leave a whole size a little short.
    return this.services.styler.textStyles.metricsAt(text, Math.fround(size))
  }

  /** Its own paragraph, which it keeps from the first call on. */
  paragraph(): Paragraph {
    if (!this.own) {
      const { metrics } = this.node.style.text
      this.own = this.services.textEngine.paragraph()
      this.spans = [{ text: this.label, style: metrics }]
      this.own.set(this.spans, metrics)
      this.resetFit()
    }
    return this.own
  }

  setParts(parts: Parts): void {
    const { node } = this
    this.parts = parts
    if (typeof parts !== 'string') setChildren(node, parts.filter(isNode))
    else if (node.children.length) setChildren(node, NO_NODES)
    if (node.mount.attached) node.runtime.queues.content.add(node)
  }

  isRevealed({ start }: Piece): boolean {
    return start >= this.revealFrom && start < this.reveal
  }

  setReveal(from: number, to: number): void {
    const { node } = this
    this.revealFrom = from
    this.reveal = to
    if (!node.mount.attached) return
    // Boxes inside it are shown as the reveal passes them, which painting alone would not do.
    if (this.spans.some((span) => span.box)) node.runtime.queues.content.add(node)
    else node.runtime.queues.paint.add(node)
  }

  restyled(before: Inherited): void {
    const { node } = this
    const now = node.style.text
    if (before.metrics !== now.metrics || leastSize(before) !== leastSize(now))
      node.runtime.queues.content.add(node)
    else node.runtime.queues.paint.add(this.outermost)
  }

  refresh(): void {
    const { node, parts } = this
    const { queues } = node.runtime
    if (node.mount.inText) {
      queues.content.add(this.outermost)
      return
    }
    this.areas = undefined
    queues.paint.add(node)
    const isLabel = !this.own && typeof parts === 'string' && parts.length <= MAX_LABEL_LENGTH
    if (isLabel) this.label = transformed(parts, node.style.text)
    else this.setParagraph()
    this.resetFit()
    remeasure(node)
    this.resized()
  }

  /** The result holds until any text is laid out again. */
  measure(width: number, height: number): TextLayout {
    return this.fit ? this.fit.within(width, height) : this.layOut(width)
  }

  /** The lines in the node's present box. */
  lines(): TextLayout {
    const { width, height, insets } = this.node.box
    return this.measure(Math.max(0, width - insets.left - insets.right), height - insets.top - insets.bottom)
  }

  resized(): void {
    const { children, inText } = this.node.mount
    if (children.length && !inText) placeInline(this)
  }

  covers(x: number, y: number): boolean {
    const { width, height } = this.node.box
    if (!this.areas) return x >= 0 && y >= 0 && x < width && y < height
    return this.areas.some(
      (area) => x >= area.x && y >= area.y && x < area.x + area.width && y < area.y + area.height,
    )
  }

  /** Paints again once lines that were left out have come into view. */
  placed(): void {
    const { node, paintedTop, paintedBottom } = this
    if (node.mount.attached) this.lookChanged()
    if (!node.placement.shown || (paintedTop === -Infinity && paintedBottom === Infinity)) return
    const top = viewEdge(node, -1)
    const bottom = viewEdge(node, 1)
    if ((top < paintedTop && bottom >= 0) || bottom > paintedBottom) node.runtime.queues.paint.add(node)
  }

  paint(out: QuadWriter): void {
    const { node } = this
    this.lookChanged()
    const isSpan = node.mount.inText
    if (isSpan && !this.paintsItself) return
    if (isSpan) checkCrop(node)
    this.services.textPainter.paint(this.outermost.content as TextContent, node, out)
    if (!isSpan && node.mount.children.length) queueSpans(node)
  }

  /** Writes its `textGradient`, as it lies over an area of this size, and returns its row. */
  writeGradient(size: Size): number {
    const { table } = this.services.scene
    if (this.gradientRow === NO_ROW) this.gradientRow = table.allocate()
    fillGradientRow(this.node, this.node.style.text.textGradient!, table, this.gradientRow, size)
    return this.gradientRow
  }

  destroy(): void {
    this.services.scene.table.free(this.gradientRow)
    this.gradientRow = NO_ROW
  }

  /** Every change of a node's look leads to placing or painting it, and both call this. */
  private lookChanged(): void {
    const { node } = this
    checkLook(node)
    const paintsItself = node.mount.inText && hasOwnLook(node)
    if (paintsItself === this.paintsItself) return
    this.paintsItself = paintsItself
    node.runtime.queues.paint.add(node)
    node.runtime.queues.paint.add(this.outermost)
  }

  private layOut(width: number): TextLayout {
    const paragraph = this.own ?? this.services.textEngine.label(this.label, this.metricsOf(this.node))
    return paragraph.layout(width)
  }

  /** Starts again at full size, which is what the paragraph has just been set in. */
  private resetFit(): void {
    const { text } = this.node.style
    const canShrink = leastSize(text) < text.metrics.font.size
    this.fit = canShrink ? this.createFit() : undefined
  }

  private createFit(): Fit {
    return new Fit(
      this.node.style.text,
      (width) => this.layOut(width),
      () => this.resizeParagraph(),
    )
  }

  private resizeParagraph(): void {
    const { node, owners } = this
    const spans = this.spans.map((span, index) => ({ ...span, style: this.metricsOf(owners[index] ?? node) }))
    this.own?.set(spans, this.metricsOf(node))
  }

  private setParagraph(): void {
    const { node } = this
    const collected: Collected = { spans: [], owners: [] }
    this.collect(collected)
    const length = collected.spans.reduce((sum, span) => sum + span.text.length, 0)
    const fits = length <= MAX_TEXT_LENGTH
    if (!fits)
      node.runtime.complain(
        node,
        'children',
        `its text is left out, being over ${MAX_TEXT_LENGTH} characters`,
      )
    // Making the paragraph gives it the label's span, so that comes first.
    const paragraph = this.paragraph()
    this.spans = fits ? collected.spans : NO_SPANS
    this.owners = fits ? collected.owners : NO_NODES
    paragraph.set(this.spans, node.style.text.metrics)
  }

  /** Adds the spans of this text, and those of the texts in it. */
  private collect(into: Collected): void {
    const { node, parts } = this
    function add(owner: Node, text: string, box?: Span['box']): void {
      into.spans.push({ text, style: owner.style.text.metrics, box })
      into.owners.push(owner)
    }
    for (const part of typeof parts === 'string' ? [parts] : parts) {
      if (!isNode(part)) add(node, transformed(part, node.style.text))
      else if (part.mount.host !== node || part.style.look.display === 'none') continue
      else if (part.content instanceof TextContent) part.content.collect(into)
      else add(part, OBJECT_REPLACEMENT, this.services.layout.runInline(part))
    }
  }
}
