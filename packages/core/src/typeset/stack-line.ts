import type { Content, OwnLine, Run } from './content'
import type { SpanStyle } from './types'
import type { Workspace } from './workspace'

/** Shares of the paragraph's font size by which `super` rises and `sub` sinks. */
const SUPER_RISE = 1 / 3
const SUB_DROP = 1 / 5

/** Sets a line's height and baseline, and the `y` of its pieces, as CSS does for inline content. */
export function stackLine(space: Workspace, { runs, style: { base } }: Content, line: OwnLine): void {
  const { pieces } = line
  const baseHeight = heightOf(space, base, undefined)
  const baseAscent = ascentOf(space, base, undefined)
  let above = baseAscent
  let below = baseHeight - baseAscent
  let hanging = 0
  let standing = 0
  let plain = true
  for (let n = 0, span = -1; n < pieces.length; n++) {
    if (pieces[n]!.span === span) continue
    span = pieces[n]!.span
    const run = runs[span]!
    const { style, box } = run
    if (style === base && !box && style.verticalAlign === 'baseline') continue
    plain = false
    const height = heightOf(space, style, box)
    if (style.verticalAlign === 'top') hanging = Math.max(hanging, height)
    else if (style.verticalAlign === 'bottom') standing = Math.max(standing, height)
    else {
      const rise = riseOf(space, run, base)
      above = Math.max(above, rise)
      below = Math.max(below, height - rise)
    }
  }
  below = Math.max(below, hanging - above)
  above = Math.max(above, standing - below)
  line.baseline = above
  line.height = above + below

  for (let n = 0, span = -1, y = above; n < pieces.length; n++) {
    const piece = pieces[n]!
    if (!plain && piece.span !== span) {
      span = piece.span
      const run = runs[span]!
      const { style, box } = run
      if (style.verticalAlign === 'top') y = 0
      else if (style.verticalAlign === 'bottom') y = line.height - heightOf(space, style, box)
      else y = above - riseOf(space, run, base)
      if (!box) y += ascentOf(space, style, box)
    }
    piece.y = y
  }
}

function heightOf(space: Workspace, style: SpanStyle, box: Run['box']): number {
  const font = space.measure(style.font)
  return box ? box.height : (style.lineHeight ?? font.ascent + font.descent)
}

/** From a span's top to its own baseline, with half of the leading. */
function ascentOf(space: Workspace, style: SpanStyle, box: Run['box']): number {
  const font = space.measure(style.font)
  return box ? box.height : (heightOf(space, style, box) + font.ascent - font.descent) / 2
}

/** From the line's baseline up to a span's top. */
function riseOf(space: Workspace, { style, box }: Run, base: SpanStyle): number {
  const align = style.verticalAlign
  if (align === 'middle') {
    const { ascent, descent } = space.measure(base.font)
    return (heightOf(space, style, box) + ascent - descent) / 2
  }
  const shift = align === 'super' ? SUPER_RISE : align === 'sub' ? -SUB_DROP : 0
  return ascentOf(space, style, box) + shift * base.font.size
}
