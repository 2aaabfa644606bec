import { NO_EDGES } from '../layout/run-layout'
import { resolveColor } from '../paint/box'
import { BOX, GLYPH, type QuadWriter } from '../paint/quads'
import type { Node } from '../tree/node'
import type { Line, TextLayout } from './layout/types'
import type { TextContent } from './text-content'

const SHADOW_PASS = 0
const OUTLINE_PASS = 1
const FILL_PASS = 2
/** Small glyphs are rasterised at this many places within a device pixel, which keeps their spacing even. */
const SUBPIXELS = 3
/** The size in device pixels from which whole pixels are even enough. */
const SUBPIXEL_LIMIT = 28
/** How far past the view, in layout pixels, a shadow or a tall glyph may reach in. */
const OVERHANG = 32

/** The first and the last line that can be seen, or are within `margin` of it. The range may be empty. */
export function visibleLines(node: Node, { lines }: TextLayout, margin: number): [number, number] {
  if (node.b || node.d <= 0) return [0, lines.length - 1]
  const clip = node.ownClip ?? node.clip
  const origin = node.f + (node.edges ?? NO_EDGES)[4]! * node.d
  const top = ((clip?.top ?? 0) - origin) / node.d - OVERHANG - margin
  const bottom =
    (Math.min(clip?.bottom ?? Infinity, node.runtime.screen.cssHeight) - origin) / node.d + OVERHANG + margin
  let first = 0
  while (first < lines.length && lines[first]!.y + lines[first]!.height < top) first++
  let end = first
  while (end < lines.length && lines[end]!.y <= bottom) end++
  return [first, end - 1]
}

function paintLine(text: TextContent, line: Line, pass: number, out: QuadWriter): void {
  const { node, owners, spans } = text
  const { density } = node
  const edges = node.edges ?? NO_EDGES
  const { pieces } = line
  for (let index = 0; index < pieces.length; index++) {
    const piece = pieces[index]!
    const owner = owners[piece.span] ?? node
    if (spans[piece.span]?.box || piece.start >= text.reveal) continue
    const style = owner.text
    const effect = pass === SHADOW_PASS ? style.textShadow : pass === OUTLINE_PASS ? style.textOutline : style
    if (!effect) continue
    const shadow = pass === SHADOW_PASS ? style.textShadow : null
    const { font } = style.metrics
    const x = edges[7]! + line.x + piece.x + (shadow?.x ?? 0)
    const y = Math.round((edges[4]! + line.y + piece.y + (shadow?.y ?? 0)) * density)
    const steps = font.size * density < SUBPIXEL_LIMIT && piece.text.charCodeAt(0) < 0x2e80 ? SUBPIXELS : 1
    const pen = Math.round(x * density * steps) / steps
    const left = Math.floor(pen)
    const outline = pass === FILL_PASS ? 0 : (style.textOutline?.width ?? 0)
    const glyph = node.runtime.backend.glyph(
      piece.text,
      font,
      density,
      pen - left,
      outline,
      shadow?.blur ?? 0,
      piece.rtl,
    )
    let color = resolveColor(owner, effect.color)
    // Spans share the quads of the outermost text, so their opacity goes into the colour.
    for (let span = owner; span !== node; span = span.host!) {
      const share = span.look.visibility === 'hidden' ? 0 : span.look.opacity
      color = ((color & 0xffffff) | (((color >>> 24) * share) << 24)) >>> 0
    }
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
        next && owners[next.span] === owner && next.start < text.reveal ? next.x - piece.x : piece.width
      const drop = font.size * (style.textDecoration === 'underline' ? 0.12 : -0.3)
      out.add(BOX, x, y / density + drop, width, Math.max(1, font.size / 14), color)
    }
  }
}

/** Paints the lines in and near view: all shadows, then all outlines, then the glyphs. */
export function paintText(text: TextContent, out: QuadWriter): void {
  const { node, owners } = text
  const layout = text.lines()
  const [first, last] = visibleLines(node, layout, 200)
  text.firstPainted = first
  text.lastPainted = first === 0 && last === layout.lines.length - 1 ? Infinity : last
  let passes = 1 << FILL_PASS
  for (let index = 0; index < owners.length; index++) {
    const style = owners[index]!.text
    passes |= (style.textShadow ? 1 << SHADOW_PASS : 0) | (style.textOutline ? 1 << OUTLINE_PASS : 0)
  }
  for (let pass = SHADOW_PASS; pass <= FILL_PASS; pass++) {
    if (passes & (1 << pass))
      for (let line = first; line <= last; line++) paintLine(text, layout.lines[line]!, pass, out)
  }
}
