import { SUBPIXELS } from '../../contract/backend'
import { NO_EDGES } from '../../layout/run-layout'
import { resolveColor } from '../../paint/box'
import { BOX, GLYPH, type QuadWriter } from '../../paint/quads'
import type { Node } from '../../node/node'
import type { Line } from '../../typeset/types'
import type { TextContent } from './text-content'

const SHADOW_PASS = 0
const OUTLINE_PASS = 1
const FILL_PASS = 2
/** The size in device pixels from which whole pixels are even enough. */
const SUBPIXEL_LIMIT = 28
/** How far past the view, in layout pixels, a shadow or a tall glyph may reach in. */
const OVERHANG = 32
/** How far beyond the view lines are painted, so that scrolling need not paint in every frame. */
const SPARE = 200

/** Where the view ends, counted from the top of a text's first line: upwards for -1, and downwards for 1. */
export function viewEdge(node: Node, side: -1 | 1): number {
  if (node.b || node.d <= 0) return side * Infinity
  const clip = node.ownClip ?? node.clip
  const edge = side < 0 ? (clip?.top ?? 0) : Math.min(clip?.bottom ?? Infinity, node.runtime.screen.cssHeight)
  return (edge - node.f) / node.d - (node.edges ?? NO_EDGES)[4]! + side * OVERHANG
}

/** Paints the pieces from `first` on that have its span and direction, and returns where they end. */
function paintRun(text: TextContent, line: Line, first: number, pass: number, out: QuadWriter): number {
  const { node, owners, spans, reveal } = text
  const { density } = node
  const edges = node.edges ?? NO_EDGES
  const { pieces } = line
  const { span, rtl, y: baseline } = pieces[first]!
  let end = first
  while (end < pieces.length && pieces[end]!.span === span && pieces[end]!.rtl === rtl) end++
  const isSpan = span < spans.length
  const owner = isSpan ? owners[span]! : node
  const style = owner.text
  const effect = pass === SHADOW_PASS ? style.textShadow : pass === OUTLINE_PASS ? style.textOutline : style
  if (!effect || (isSpan && spans[span]!.box)) return end
  const shadow = pass === SHADOW_PASS ? style.textShadow : null
  const { font } = style.metrics
  const start = edges[7]! + line.x + (shadow?.x ?? 0)
  const y = Math.round((edges[4]! + line.y + baseline + (shadow?.y ?? 0)) * density)
  const outline = pass === FILL_PASS ? 0 : (style.textOutline?.width ?? 0)
  const face = node.runtime.backend.face(font, density, outline, shadow?.blur ?? 0, rtl)
  let color = resolveColor(owner, effect.color)
  // Spans share the quads of the outermost text, so their opacity goes into the colour.
  for (let inner = owner; inner !== node; inner = inner.host!) {
    const share = inner.look.visibility === 'hidden' ? 0 : inner.look.opacity
    color = ((color & 0xffffff) | (((color >>> 24) * share) << 24)) >>> 0
  }
  for (let index = first; index < end; index++) {
    const piece = pieces[index]!
    if (piece.start >= reveal) continue
    const x = start + piece.x
    const steps = font.size * density < SUBPIXEL_LIMIT && piece.text.charCodeAt(0) < 0x2e80 ? SUBPIXELS : 1
    const pen = Math.floor(x * density * steps + 0.5)
    const left = Math.floor(pen / steps)
    const glyph = face.glyph(piece.text, pen - left * steps)
    if (glyph) {
      const { u, v, width, height, detail } = glyph
      const tint = glyph.colored && pass === FILL_PASS ? (color | 0xffffff) >>> 0 : color
      out
        .add(
          GLYPH,
          (left + glyph.x) / density,
          (y + glyph.y) / density,
          width / density,
          height / density,
          tint,
          glyph.texture,
        )
        .four(16, u, v, u + width * detail, v + height * detail)
    }
    if (pass === FILL_PASS && style.textDecoration !== 'none') {
      const next = pieces[index + 1]
      const width =
        next && (owners[next.span] ?? node) === owner && next.start < reveal ? next.x - piece.x : piece.width
      const drop = font.size * (style.textDecoration === 'underline' ? 0.12 : -0.3)
      out.add(BOX, x, y / density + drop, width, Math.max(1, font.size / 14), color)
    }
  }
  return end
}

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
  let passes = passesOf(node)
  for (let index = 0; index < owners.length; index++) passes |= passesOf(owners[index]!)
  for (let pass = SHADOW_PASS; pass <= FILL_PASS; pass++) {
    if (passes & (1 << pass))
      for (let line = first; line < end; line++)
        for (let piece = 0; piece < lines[line]!.pieces.length;)
          piece = paintRun(text, lines[line]!, piece, pass, out)
  }
}

const passesOf = ({ text }: Node): number =>
  (text.textShadow ? 1 << SHADOW_PASS : 0) | (text.textOutline ? 1 << OUTLINE_PASS : 0) | (1 << FILL_PASS)
