import { SPACE_CODE } from './codes'
import type { OwnLine } from './content'
import type { TextParagraph } from './paragraph'
import type { Paragraph } from './types'
import { drawnText } from './units'

/** A place between two graphemes. */
export interface TextPosition {
  /** In UTF-16 units from the start of the text. */
  offset: number
  /** At a wrap or a change of direction an offset has two places: this picks the one by the text before it. */
  upstream: boolean
}

/** A rectangle in the paragraph's own pixels. */
export interface TextRect {
  x: number
  y: number
  width: number
  height: number
}

/** Geometry for editing a paragraph, at the width at which it was last laid out. */
export interface Carets {
  /** The index of the line that holds `offset`. */
  lineOf(offset: number, upstream?: boolean): number
  /** Where the caret stands: as high as its line, with no width. */
  caretAt(offset: number, upstream?: boolean): TextRect
  /** The grapheme boundary nearest to a point, which may lie outside the text. */
  positionAt(x: number, y: number): TextPosition
  /** What a range covers: a rectangle for each unbroken stretch of each line. The ends may come in any order. */
  rangeRects(from: number, to: number): TextRect[]
}

interface Cell {
  start: number
  end: number
  left: number
  right: number
  rtl: boolean
}

const NEWLINE = /[\n\r\u2028\u2029]/

/** Gives caret geometry for `paragraph`, which from now on also records where its spaces are. */
export function createCarets(paragraph: Paragraph): Carets {
  const own = paragraph as TextParagraph
  own.keepsBlanks = true
  own.invalidate()

  const currentLines = (): OwnLine[] => {
    own.layout(own.room)
    return own.lines
  }
  const endsInNewline = (line: OwnLine): boolean =>
    line.end > line.start && NEWLINE.test(own.text[line.end - 1]!)

  function lineOf(offset: number, upstream = false): number {
    const lines = currentLines()
    const index = lastWhere(lines, (line) => line.start <= offset)
    const wraps = index > 0 && lines[index]!.start === offset && !endsInNewline(lines[index - 1]!)
    return upstream && wraps ? index - 1 : index
  }

  return {
    lineOf,

    caretAt(offset, upstream = false) {
      const line = currentLines()[lineOf(offset, upstream)]!
      const cells = cellsOf(own, line, (cell) => cell.start < offset && offset < cell.end)
      const after = cells.find((cell) => cell.start <= offset && offset < cell.end)
      let before: Cell | undefined
      for (const cell of cells) if (cell.end <= offset && cell.end > (before?.end ?? -1)) before = cell
      let x = line.x
      if (before && (upstream || !after)) x = before.rtl ? before.left : before.right
      else if (after) x = after.rtl ? after.right : after.left
      return { x, y: line.y, width: 0, height: line.height }
    },

    positionAt(x, y) {
      const lines = currentLines()
      const line = lines[lastWhere(lines, (each) => each.y <= y)]!
      const cells = cellsOf(own, line, () => true)
      const cell = cells[lastWhere(cells, (each) => each.left <= x)]
      if (!cell) return { offset: line.start, upstream: false }
      const upstream = x > (cell.left + cell.right) / 2 !== cell.rtl
      return { offset: upstream ? cell.end : cell.start, upstream }
    },

    rangeRects(from, to) {
      const start = Math.min(from, to)
      const end = Math.max(from, to)
      const rects: TextRect[] = []
      if (start === end) return rects
      for (const line of currentLines().slice(lineOf(start), lineOf(end, true) + 1)) {
        const cells = cellsOf(own, line, (cell) => cell.start < start || cell.end > end)
        if (endsInNewline(line)) addNewline(own, line, cells)
        let open: TextRect | undefined
        for (const cell of cells) {
          if (cell.start >= end || cell.end <= start) open = undefined
          else if (open) open.width = cell.right - open.x
          else {
            open = { x: cell.left, y: line.y, width: cell.right - cell.left, height: line.height }
            rects.push(open)
          }
        }
      }
      return rects
    },
  }
}

/** The last index that passes a test which holds for a prefix of `items`, or 0. */
function lastWhere<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  let low = 0
  let high = items.length - 1
  while (low < high) {
    const middle = Math.ceil((low + high) / 2)
    if (test(items[middle]!)) low = middle
    else high = middle - 1
  }
  return low
}

/** A line's content from left to right, without gaps. Shaped runs that `divide` picks come as graphemes. */
function cellsOf(paragraph: TextParagraph, line: OwnLine, divide: (cell: Cell) => boolean): Cell[] {
  const { space, text, runs } = paragraph
  const pieces = [...line.pieces, ...line.blanks!]
    .filter((piece) => piece.end > piece.start)
    .sort((a, b) => a.x - b.x || a.width - b.width)
  return pieces.flatMap(({ start, end, x, width, rtl, span }, index) => {
    const left = line.x + x
    const right = line.x + (pieces[index + 1]?.x ?? x + width)
    const whole = { start, end, left, right, rtl }
    if (end - start === 1 || runs[span]!.box || !divide(whole)) return whole
    const font = space.measure(runs[span]!.style.font)
    const parts: Cell[] = []
    let passed = 0
    for (const { index: at, segment } of space.segment(text.slice(start, end), 'grapheme')) {
      const stop = start + at + segment.length
      const prefix = stop === end ? Infinity : font.run(drawnText(text, start, stop))
      // A ligature can make a longer prefix narrower.
      const reach = Math.min(right - left, Math.max(passed, prefix))
      const edges = rtl
        ? { left: right - reach, right: right - passed }
        : { left: left + passed, right: left + reach }
      parts.push({ start: start + at, end: stop, rtl, ...edges })
      passed = reach
    }
    return rtl ? parts.reverse() : parts
  })
}

/** A selected newline shows as wide as a space, so that a selected empty line can be seen. */
function addNewline({ space, style }: TextParagraph, line: OwnLine, cells: Cell[]): void {
  const width = space.measure(style.base.font).char(SPACE_CODE)
  const left = style.rtl ? (cells[0]?.left ?? line.x) - width : (cells.at(-1)?.right ?? line.x)
  const cell = { start: line.end - 1, end: line.end, left, right: left + width, rtl: style.rtl }
  cells.splice(style.rtl ? 0 : cells.length, 0, cell)
}
