import { isDigit } from './codes'
import type { Content, OwnLine } from './content'
import type { Piece } from './types'
import { drawnText } from './units'
import { BLANK, HANGS, HARD, SHAPED, type Workspace, runsRightToLeft } from './workspace'

/**
 * Writes the pieces and the width of a line whose range is set, reusing the pieces it has. `mark` is an
 * ellipsis or a hyphen to end it with, in the style of the span `markSpan`.
 */
export function placeLine(
  space: Workspace,
  { text, runs, style }: Content,
  line: OwnLine,
  mark: string,
  markSpan: number,
): void {
  const { flags, levels, ends, spans, advances, kerns, order, mixed } = space
  const { start, end, pieces, blanks } = line
  let units = 0
  let inked = 0
  for (let i = start; i < end && !(flags[i]! & HARD); i = ends[i]!) {
    order[units++] = i
    if (!(flags[i]! & HANGS) && (advances[i] || !(flags[i]! & BLANK))) inked = units
  }
  if (mixed) reorder(order, inked, levels)

  const markWidth = mark ? space.measure(runs[markSpan]!.style.font).run(mark) : 0
  let count = 0
  let blankCount = 0
  let x = 0
  if (mark && style.rtl) {
    writePiece(pieces, count++, mark, markSpan, end, end, 0, markWidth, true)
    x = markWidth
  }
  for (let n = 0; n < inked; n++) {
    const i = order[n]!
    const span = spans[i]!
    const advance = advances[i]!
    const rtl = mixed && runsRightToLeft(levels[i]!)
    if (i > start) x += kerns[i]!
    if (!(flags[i]! & BLANK)) {
      const { style: own, box } = runs[span]!
      let width = box || flags[i]! & SHAPED ? advance : advance - own.letterSpacing
      let inset = 0
      if (own.tabular && ends[i] === i + 1 && isDigit(text.charCodeAt(i))) {
        inset = (width - space.measure(own.font).char(text.charCodeAt(i))) / 2
        width -= inset * 2
      }
      writePiece(pieces, count++, drawnText(text, i, ends[i]!), span, i, ends[i]!, x + inset, width, rtl)
    } else if (blanks) writePiece(blanks, blankCount++, '', span, i, ends[i]!, x, advance, rtl)
    x += advance
  }
  if (mark && !style.rtl) {
    writePiece(pieces, count++, mark, markSpan, end, end, x, markWidth, false)
    x += markWidth
  }
  line.width = Math.max(0, x)
  if (pieces.length !== count) pieces.length = count
  if (!blanks) return

  // Trailing spaces hang past the line's end, in the paragraph's direction.
  if (style.rtl) x = 0
  for (let n = inked; n < units && !mark; n++) {
    const i = order[n]!
    const advance = advances[i]!
    writePiece(
      blanks,
      blankCount++,
      '',
      spans[i]!,
      i,
      ends[i]!,
      style.rtl ? x - advance : x,
      advance,
      style.rtl,
    )
    x += style.rtl ? -advance : advance
  }
  blanks.length = blankCount
}

/** Sets a piece of a list, reusing the one that is there. */
export function writePiece(
  pieces: Piece[],
  index: number,
  text: string,
  span: number,
  start: number,
  end: number,
  x: number,
  width: number,
  rtl: boolean,
): void {
  pieces[index] ??= { text, span, start, end, x, y: 0, width, rtl }
  const piece = pieces[index]
  piece.text = text
  piece.span = span
  piece.start = start
  piece.end = end
  piece.x = x
  piece.width = width
  piece.rtl = rtl
}

/** Rule L2 of the bidi algorithm: from the highest level down, reverse each stretch at or above it. */
function reorder(order: number[], count: number, levels: Uint8Array): void {
  let highest = 0
  for (let n = 0; n < count; n++) highest = Math.max(highest, levels[order[n]!]!)
  for (let level = highest; level > 0; level--) {
    for (let n = 0; n < count; n++) {
      let left = n
      while (n < count && levels[order[n]!]! >= level) n++
      for (let right = n - 1; left < right; right--) {
        const unit = order[left]!
        order[left] = order[right]!
        order[right] = unit
        left++
      }
    }
  }
}
