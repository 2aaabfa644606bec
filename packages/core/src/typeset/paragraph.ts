import { findBoundaries } from './boundaries'
import { breakLine, fontAt } from './break-line'
import { SOFT_HYPHEN } from './codes'
import type { Content, OwnLine, Run } from './content'
import { keepTogether } from './language-breaks'
import { placeLine } from './place-line'
import { placePlainLine } from './plain-line'
import { stackLine } from './stack-line'
import type { Paragraph, ParagraphStyle, Span, TextLayout } from './types'
import { measureUnits } from './units'
import { BREAK, HARD, UNIT, type Workspace } from './workspace'

const STALE = -1
const LEAST_SLACK = 0.002
/** A little more than the relative error of a float32. */
const FLOAT32_ERROR = 2e-7
/** How often a cut may be moved to suit its ellipsis. */
const ELLIPSIS_PASSES = 3

/** How far a line may overrun: covers the rounding of a width that comes back from Yoga as a float32. */
const slack = (width: number): number => LEAST_SLACK + width * FLOAT32_ERROR

const emptyLine = (): OwnLine => ({
  start: 0,
  end: 0,
  x: 0,
  y: 0,
  width: 0,
  height: 0,
  baseline: 0,
  pieces: [],
  blanks: undefined,
})

/** A paragraph, which is also its own result. */
export class TextParagraph implements Paragraph, TextLayout, Content {
  text = ''
  runs: Run[] = []
  style!: ParagraphStyle
  width = 0
  height = 0
  isCut = false
  breaksWord = false
  readonly lines = [emptyLine()]
  /** The width last asked for. */
  room = Infinity
  /** The lines hold for any width from their own up to this, unless it is `STALE`. */
  private holdsTo = STALE
  /** Whether lines record their blanks, which a caret needs. */
  keepsBlanks = false

  constructor(readonly space: Workspace) {}

  set(spans: readonly Span[], style: ParagraphStyle): void {
    if (this.runs.length !== spans.length) {
      this.runs = spans.map((span) => ({ end: 0, style: span.style, box: undefined }))
    }
    let text = ''
    for (let i = 0; i < spans.length; i++) {
      const span = spans[i]!
      const run = this.runs[i]!
      text += span.text
      run.end = text.length
      run.style = span.style
      run.box = span.box && { width: span.box.width, height: span.box.height }
    }
    this.text = text
    this.style = style
    this.invalidate()
  }

  /** Makes the next `layout` break the lines again. */
  invalidate(): void {
    this.holdsTo = STALE
  }

  layout(width: number): TextLayout {
    // Yoga passes NaN for no limit.
    const room = Number.isNaN(width) ? Infinity : Math.max(0, width)
    const fresh = this.holdsTo !== STALE
    if (fresh && room === this.room) return this
    const spare = room - this.width
    const give = slack(this.width)
    // Lines that overflowed do not hold even at their own width.
    if (!fresh || spare < -give || room > this.holdsTo + (spare > give ? 0 : give * 2)) this.flow(room)
    this.room = room

    const { textAlign, rtl } = this.style
    const toRight = textAlign === 'right' || textAlign === (rtl ? 'start' : 'end')
    const share = textAlign === 'center' ? 0.5 : toRight ? 1 : 0
    const frame = room < Infinity ? room : this.width
    for (let n = 0; n < this.lines.length; n++) {
      const line = this.lines[n]!
      const free = frame - line.width
      // A line that overflows keeps its beginning in view.
      line.x = free < 0 ? (rtl ? free : 0) : free * share
    }
    return this
  }

  private flow(width: number): void {
    const { space, text, style, lines } = this
    const { length } = text
    const room = width + slack(width)
    let count = 0
    let start = 0
    this.width = 0
    this.height = 0
    this.isCut = false
    this.breaksWord = false
    // Measuring may throw, and leave the lines half made.
    this.invalidate()
    let holdsTo = Infinity
    let more = this.keepsBlanks || !placePlainLine(space, this, lines[0]!, room)
    if (more) {
      findBoundaries(space, text, style.rtl)
      keepTogether(space, this)
      measureUnits(space, this)
    } else {
      this.stack(lines[0]!)
      count = 1
    }
    while (more) {
      lines[count] ??= emptyLine()
      const line = lines[count]!
      count++
      const next = breakLine(space, this, start, style.wrap ? room : Infinity, false)
      const hard = next > start && endsHard(space, start, next)
      const wrapped = next < length && !hard
      const last = count >= style.maxLines
      more = !last && (hard || wrapped)
      if (wrapped) holdsTo = width
      if (wrapped && !(space.flags[next]! & BREAK)) this.breaksWord = true
      if (last && next < length) this.isCut = true
      line.start = start
      line.end = next
      line.blanks = this.keepsBlanks ? (line.blanks ?? []) : undefined
      const hyphen = wrapped && text.charCodeAt(next - 1) === SOFT_HYPHEN
      placeLine(space, this, line, hyphen ? '-' : '', hyphen ? space.spans[next - 1]! : 0)
      if (
        style.ellipsis &&
        start < length &&
        ((last && next < length) || (!style.wrap && line.width > room))
      ) {
        holdsTo = width
        this.cutShort(line, room)
      }
      this.stack(line)
      start = next
    }
    if (lines.length !== count) lines.length = count
    this.holdsTo = holdsTo
  }

  private stack(line: OwnLine): void {
    stackLine(this.space, this, line)
    line.y = this.height
    this.height += line.height
    this.width = Math.max(this.width, line.width)
  }

  /** Fills a line with as many graphemes as leave room for an ellipsis, in the style of the last one. */
  private cutShort(line: OwnLine, room: number): void {
    const { space } = this
    const { start } = line
    this.isCut = true
    let styled = start
    // The cut decides the ellipsis's font, and that font's width moves the cut.
    for (let pass = 0, reserved = 0; pass < ELLIPSIS_PASSES; pass++) {
      const needed = fontAt(space, this, styled).run('…')
      if (pass && needed <= reserved) break
      reserved = needed
      line.end = breakLine(space, this, start, room - reserved, true)
      if (pass < ELLIPSIS_PASSES - 1) styled = lastUnit(space, start, line.end)
    }
    placeLine(space, this, line, '…', space.spans[styled]!)
  }
}

function lastUnit({ flags }: Workspace, start: number, end: number): number {
  let unit = Math.max(start, end - 1)
  while (unit > start && !(flags[unit]! & UNIT)) unit--
  return unit
}

function endsHard(space: Workspace, start: number, end: number): boolean {
  return (space.flags[lastUnit(space, start, end)]! & HARD) !== 0
}
