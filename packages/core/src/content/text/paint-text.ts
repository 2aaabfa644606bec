import { type Face, type Glyph, SUBPIXELS } from '../../contract/backend'
import { Mode } from '../../contract/quad'
import type { QuadWriter } from '../../contract/quad-writer'
import type { Inherited } from '../../node/inherited'
import type { Node } from '../../node/node'
import { resolveColor } from '../../paint/shape-quad'
import { fade, whiten } from '../../style/color'
import type { Line, Piece } from '../../typeset/types'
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

/** The colour of a span in a pass, or `undefined` if it has nothing to paint in it. */
function colorOf(text: Node, owner: Node, pass: Pass): number | undefined {
  const style = owner.style.text
  let color: number | undefined = style.color
  if (pass !== 'fill') color = (pass === 'shadow' ? style.textShadow : style.textOutline)?.color
  if (color === undefined) return undefined
  color = resolveColor(owner, color)
  // Spans share the quads of the outermost text, so their opacity goes into the colour.
  for (let inner = owner; inner !== text; inner = inner.mount.host!) {
    const { visibility, opacity } = inner.style.look
    color = fade(color, visibility === 'hidden' ? 0 : opacity)
  }
  return color
}

function faceOf(text: TextContent, style: Inherited, pass: Pass, rtl: boolean): Face {
  const outline = pass === 'fill' ? 0 : (style.textOutline?.width ?? 0)
  const blur = pass === 'shadow' ? style.textShadow!.blur : 0
  return text.services.backend.face(style.metrics.font, text.node.placement.density, outline, blur, rtl)
}

/** `penX` and `penY` are whole device pixels. */
function paintGlyph(
  out: QuadWriter,
  glyph: Glyph,
  penX: number,
  penY: number,
  density: number,
  color: number,
): void {
  const { u, v, width, height, detail, texture } = glyph
  const x = (penX + glyph.x) / density
  const y = (penY + glyph.y) / density
  out.add(Mode.GLYPH, x, y, width / density, height / density, color, texture)
  out.params(u, v, u + width * detail, v + height * detail)
}

/** How wide a piece's decoration is: it runs on to the next piece of its span, across any space. */
function decorationWidth(text: TextContent, piece: Piece, next: Piece | undefined): number {
  const runsOn = next && text.ownerOf(next) === text.ownerOf(piece) && next.start < text.reveal
  return runsOn ? next.x - piece.x : piece.width
}

/** Paints the pieces of a line from `first` to `end`, which have one span and one direction. */
function paintRun(
  text: TextContent,
  line: Line,
  first: number,
  end: number,
  pass: Pass,
  out: QuadWriter,
): void {
  const { node } = text
  const { pieces } = line
  const head = pieces[first]!
  const owner = text.ownerOf(head)
  const color = owner.kind === 'text' ? colorOf(node, owner, pass) : undefined
  if (color === undefined) return

  const style = owner.style.text
  const { density } = node.placement
  const { size } = style.metrics.font
  const shadow = pass === 'shadow' ? style.textShadow : null
  const left = node.box.insets.left + line.x + (shadow?.x ?? 0)
  const penY = Math.round((node.box.insets.top + line.y + head.y + (shadow?.y ?? 0)) * density)
  const face = faceOf(text, style, pass, head.rtl)
  for (let index = first; index < end; index++) {
    const piece = pieces[index]!
    if (piece.start >= text.reveal) continue
    const x = left + piece.x
    const isFine = size * density < SUBPIXEL_LIMIT && piece.text.charCodeAt(0) < FIRST_IDEOGRAPH
    const steps = isFine ? SUBPIXELS : 1
    const step = Math.floor(x * density * steps + 0.5)
    const penX = Math.floor(step / steps)
    const glyph = face.glyph(piece.text, step - penX * steps)
    if (glyph)
      paintGlyph(out, glyph, penX, penY, density, glyph.colored && pass === 'fill' ? whiten(color) : color)
    if (pass === 'fill' && style.textDecoration !== 'none') {
      const drop = size * (style.textDecoration === 'underline' ? UNDERLINE_DROP : LINE_THROUGH_DROP)
      const width = decorationWidth(text, piece, pieces[index + 1])
      out.add(Mode.BOX, x, penY / density + drop, width, Math.max(1, size * DECORATION_THICKNESS), color)
    }
  }
}

function paintLines(
  text: TextContent,
  lines: readonly Line[],
  from: number,
  to: number,
  pass: Pass,
  out: QuadWriter,
): void {
  for (let index = from; index < to; index++) {
    const line = lines[index]!
    const { pieces } = line
    let first = 0
    while (first < pieces.length) {
      const { span, rtl } = pieces[first]!
      let end = first + 1
      while (end < pieces.length && pieces[end]!.span === span && pieces[end]!.rtl === rtl) end++
      paintRun(text, line, first, end, pass, out)
      first = end
    }
  }
}

const hasShadow = (node: Node): boolean => !!node.style.text.textShadow
const hasOutline = (node: Node): boolean => !!node.style.text.textOutline

/** Paints the lines in and near view: all shadows, then all outlines, then the glyphs. */
export function paintText(text: TextContent, out: QuadWriter): void {
  const { node, owners } = text
  const { lines } = text.lines()
  const top = viewEdge(node, -1) - SPARE
  const bottom = viewEdge(node, 1) + SPARE
  let first = 0
  while (first < lines.length && lines[first]!.y + lines[first]!.height < top) first++
  let end = first
  while (end < lines.length && lines[end]!.y <= bottom) end++
  text.paintedTop = first ? lines[first - 1]!.y + lines[first - 1]!.height : -Infinity
  text.paintedBottom = end < lines.length ? lines[end]!.y : Infinity

  if (hasShadow(node) || owners.some(hasShadow)) paintLines(text, lines, first, end, 'shadow', out)
  if (hasOutline(node) || owners.some(hasOutline)) paintLines(text, lines, first, end, 'outline', out)
  paintLines(text, lines, first, end, 'fill', out)
}
