import type { Rect } from '@solid-hud/nav'
import { type Face, type Font, type Pen, SUBPIXELS } from '../../contract/backend'
import type { QuadWriter } from '../../contract/quad-writer'
import { DEFAULT_TEXT, type Inherited } from '../../node/inherited'
import { WHITE } from '../../node/look'
import type { Node } from '../../node/node'
import { resolveColor } from '../../paint/shape-quad'
import { fade } from '../../style/color'
import type { Line, Piece } from '../../typeset/types'
import { type GlyphMotion, GlyphQuads, type GradientFill } from './glyph-quads'
import type { TextContent } from './text-content'

/** A text's glyphs are painted up to three times, so that no shadow or outline covers a neighbour's fill. */
type Pass = 'shadow' | 'outline' | 'fill'

/** The size in device pixels from which whole pixels are even enough. */
const SUBPIXEL_LIMIT = 28
/** From here on come the large alphabets of East Asia, which would fill the atlas if each glyph were kept thrice. */
const FIRST_IDEOGRAPH = 0x2e80
/** How far past the view, in layout pixels, a shadow or a tall glyph may reach in. */
const OVERHANG = 32
/** How far beyond the view lines are painted, so that scrolling need not paint in every frame. */
const SPARE = 200
// A decoration's distance below the baseline, and its thickness, in shares of the font size.
const UNDERLINE_DROP = 0.12
const LINE_THROUGH_DROP = -0.3
const DECORATION_THICKNESS = 1 / 14

/** Where the view ends, counted from the top of a text's first line: upwards for -1, and downwards for 1. */
export function viewEdge(node: Node, side: -1 | 1): number {
  const { placement } = node
  const isUpright = placement.b === 0 && placement.d > 0
  if (!isUpright) return side * Infinity
  const clip = placement.ownClip ?? placement.clip
  const edge = side < 0 ? (clip?.top ?? 0) : Math.min(clip?.bottom ?? Infinity, node.runtime.screen.cssHeight)
  return (edge - placement.f) / placement.d - node.box.insets.top + side * OVERHANG
}

const textOf = (node: Node): TextContent => node.content as TextContent
const hasShadow = (node: Node): boolean => !!node.style.text.textShadow
const hasOutline = (node: Node): boolean => !!node.style.text.textOutline

/** The node whose quads hold a span's glyphs. */
function painterOf(owner: Node): Node {
  let node = owner
  while (node.mount.inText && !textOf(node).paintsItself) node = node.mount.host!
  return node
}

/** The motion of the innermost text around a span that has one. */
function motionOf(owner: Node): GlyphMotion | undefined {
  let node = owner
  while (node.mount.inText && !textOf(node).motion) node = node.mount.host!
  return textOf(node).motion
}

/** How far a span is from the corner of its outermost text. */
function offsetOf(span: Node, axis: 'x' | 'y'): number {
  let offset = 0
  for (let node = span; node.mount.inText; node = node.mount.host!) offset += node.box[axis]
  return offset
}

/** The rectangle around a text's lines, or a span's, in the pixels of the outermost text. */
function areaOf(node: Node, lines: readonly Line[]): Rect {
  const { width, height, insets } = node.box
  if (node.mount.inText) return { x: offsetOf(node, 'x'), y: offsetOf(node, 'y'), width, height }
  const left = lines.reduce((least, line) => Math.min(least, line.x), Infinity)
  const right = lines.reduce((most, line) => Math.max(most, line.x + line.width), -Infinity)
  const last = lines.at(-1)!
  return { x: insets.left + left, y: insets.top, width: right - left, height: last.y + last.height }
}

/** Paints the texts of one HUD, one at a time. Its fields describe the one in hand, so painting allocates nothing. */
export class TextPainter {
  private readonly quads = new GlyphQuads()
  private readonly pen: { -readonly [Key in keyof Pen]: Pen[Key] } = {
    font: DEFAULT_TEXT.metrics.font,
    density: 1,
    outline: 0,
    blur: 0,
    rtl: false,
    pixelArt: false,
  }
  /** The outermost text, which has the lines. */
  private text: TextContent | undefined
  /** The text or the span that is being painted. */
  private node: Node | undefined
  private lines: readonly Line[] = []
  /** That node's corner in the outermost text, in whole device pixels. */
  private originX = 0
  private originY = 0

  /** Paints the glyphs of `text` that `node` holds: all shadows, then all outlines, then the glyphs. */
  paint(text: TextContent, node: Node, out: QuadWriter): void {
    const { lines } = text.lines()
    const { density } = node.placement
    const isSpan = node !== text.node
    const offsetY = offsetOf(node, 'y')
    this.text = text
    this.node = node
    this.lines = lines
    this.originX = Math.round(offsetOf(node, 'x') * density)
    this.originY = Math.round(offsetY * density)
    this.quads.begin(out, density)

    // A span paints all its lines, and a text those in and near view.
    const top = isSpan ? offsetY - text.node.box.insets.top : viewEdge(node, -1) - SPARE
    const bottom = isSpan ? top + node.box.height : viewEdge(node, 1) + SPARE
    let first = 0
    while (first < lines.length && lines[first]!.y + lines[first]!.height < top) first++
    let end = first
    while (end < lines.length && lines[end]!.y <= bottom) end++
    if (!isSpan) {
      text.paintedTop = first ? lines[first - 1]!.y + lines[first - 1]!.height : -Infinity
      text.paintedBottom = end < lines.length ? lines[end]!.y : Infinity
    }

    if (hasShadow(node) || text.owners.some(hasShadow)) this.paintLines(first, end, 'shadow')
    if (hasOutline(node) || text.owners.some(hasOutline)) this.paintLines(first, end, 'outline')
    this.paintLines(first, end, 'fill')
    // The last text that was painted must not be kept alive.
    this.text = undefined
    this.node = undefined
  }

  private paintLines(from: number, to: number, pass: Pass): void {
    for (let index = from; index < to; index++) {
      const line = this.lines[index]!
      const { pieces } = line
      let first = 0
      while (first < pieces.length) {
        const { span, rtl } = pieces[first]!
        let end = first + 1
        while (end < pieces.length && pieces[end]!.span === span && pieces[end]!.rtl === rtl) end++
        this.paintRun(line, first, end, pass)
        first = end
      }
    }
  }

  /** Paints the pieces of a line from `first` to `end`, which have one span and one direction. */
  private paintRun(line: Line, first: number, end: number, pass: Pass): void {
    const { quads } = this
    const text = this.text!
    const { pieces } = line
    const head = pieces[first]!
    const owner = text.ownerOf(head)
    if (owner.kind !== 'text' || painterOf(owner) !== this.node) return
    const style = owner.style.text
    const effect = pass === 'shadow' ? style.textShadow : style.textOutline
    if (pass !== 'fill' && !effect) return
    const color = this.faded(owner, pass === 'fill' ? style.color : effect!.color)
    quads.isFlat = pass !== 'fill'
    quads.gradient = pass === 'fill' && style.textGradient ? this.gradientOf(owner) : undefined
    quads.color = quads.gradient ? this.faded(owner, WHITE) : color

    const { insets } = text.node.box
    const { density } = this.node.placement
    const { font } = text.metricsOf(owner)
    const { size } = font
    const shadow = pass === 'shadow' ? style.textShadow : null
    // A line starts on a whole pixel wherever alignment puts it, so that its glyphs look the same everywhere.
    const start = Math.round((insets.left + line.x) * density) - this.originX + (shadow?.x ?? 0) * density
    const penY = Math.round((insets.top + line.y + head.y + (shadow?.y ?? 0)) * density) - this.originY
    const face = this.faceOf(style, font, pass, head.rtl)
    const isSmall = size * density < SUBPIXEL_LIMIT && !this.pen.pixelArt
    const motion = motionOf(owner)
    for (let index = first; index < end; index++) {
      const piece = pieces[index]!
      if (!text.isRevealed(piece)) continue
      const x = start + piece.x * density
      const steps = isSmall && piece.text.charCodeAt(0) < FIRST_IDEOGRAPH ? SUBPIXELS : 1
      const step = Math.floor(x * steps + 0.5)
      const penX = Math.floor(step / steps)
      const glyph = face.glyph(piece.text, step - penX * steps)
      if (glyph && motion) motion.draw(quads, owner, piece, glyph, penX, penY)
      else if (glyph) quads.glyph(glyph, penX, penY)
      if (pass === 'fill' && style.textDecoration !== 'none') {
        const drop = size * (style.textDecoration === 'underline' ? UNDERLINE_DROP : LINE_THROUGH_DROP)
        const width = this.decorationWidth(piece, pieces[index + 1])
        quads.rule(x / density, penY / density + drop, width, Math.max(1, size * DECORATION_THICKNESS), color)
      }
    }
  }

  /** Plain spans share the quads of the node around them, so their opacity goes into the colour. */
  private faded(owner: Node, given: number): number {
    let color = resolveColor(owner, given)
    for (let inner = owner; inner !== this.node; inner = inner.mount.host!) {
      const { visibility, opacity } = inner.style.look
      color = fade(color, visibility === 'hidden' ? 0 : opacity)
    }
    return color
  }

  /** A gradient covers the outermost text or span that has it, so it runs on through the spans that inherit it. */
  private gradientOf(owner: Node): GradientFill {
    const { textGradient } = owner.style.text
    let holder = owner
    while (holder.mount.inText && holder.mount.host!.style.text.textGradient === textGradient)
      holder = holder.mount.host!
    const { x, y, width, height } = areaOf(holder, this.lines)
    const row = textOf(holder).writeGradient({ width, height })
    const { density } = this.node!.placement
    return { row, x: x - this.originX / density, y: y - this.originY / density, width, height }
  }

  private faceOf(style: Inherited, font: Font, pass: Pass, rtl: boolean): Face {
    const { pen } = this
    const { placement, runtime } = this.node!
    pen.font = font
    pen.density = placement.density
    pen.outline = pass === 'fill' ? 0 : (style.textOutline?.width ?? 0)
    pen.blur = pass === 'shadow' ? style.textShadow!.blur : 0
    pen.rtl = rtl
    pen.pixelArt = runtime.screen.pixelArt
    return this.text!.services.backend.face(pen)
  }

  /** How wide a piece's decoration is: it runs on to the next piece of its span, across any space. */
  private decorationWidth(piece: Piece, next: Piece | undefined): number {
    const text = this.text!
    const runsOn = next && text.ownerOf(next) === text.ownerOf(piece) && text.isRevealed(next)
    return runsOn ? next.x - piece.x : piece.width
  }
}
