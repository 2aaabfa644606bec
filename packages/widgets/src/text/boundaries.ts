/** The segment at an offset. WebKit joins two when asked at the first half of a surrogate pair, so it is asked at the second. */
function segmentAt(segments: Intl.Segments, text: string, offset: number): Intl.SegmentData | undefined {
  const startsPair = String.fromCodePoint(text.codePointAt(offset) ?? 0).length === 2
  return segments.containing(startsPair ? offset + 1 : offset)
}

/** Finds where a caret may stop in any text. */
export class Boundaries {
  private readonly graphemes = new Intl.Segmenter()
  private readonly words = new Intl.Segmenter(undefined, { granularity: 'word' })

  split(text: string): string[] {
    return Array.from(this.graphemes.segment(text), ({ segment }) => segment)
  }

  /** The nearest grapheme boundary at or before an offset. */
  floor(text: string, offset: number): number {
    return segmentAt(this.graphemes.segment(text), text, Math.max(0, offset))?.index ?? text.length
  }

  /** The next grapheme boundary, forwards (1) or backwards (-1). */
  step(text: string, offset: number, way: number): number {
    if (way < 0) return this.floor(text, offset - 1)
    const found = segmentAt(this.graphemes.segment(text), text, offset)
    return found ? found.index + found.segment.length : text.length
  }

  /** The far end of the next word. */
  stepWord(text: string, offset: number, way: number): number {
    const segments = this.words.segment(text)
    for (;;) {
      const found = segmentAt(segments, text, way < 0 ? offset - 1 : offset)
      if (!found) return offset
      offset = found.index + (way < 0 ? 0 : found.segment.length)
      if (found.segment.trim()) return offset
    }
  }

  wordAt(text: string, offset: number): [start: number, end: number] {
    const found = segmentAt(this.words.segment(text), text, Math.min(offset, text.length - 1))
    return found ? [found.index, found.index + found.segment.length] : [offset, offset]
  }
}

/** One replacement in a text. */
export interface Edit {
  start: number
  end: number
  text: string
}

/** The smallest edit that turns `before` into `after`. Among equal ones, that which ends at `caret`. */
export function editBetween(before: string, after: string, caret = 0): Edit {
  const shorter = Math.min(before.length, after.length)
  let tail = 0
  let start = 0
  const matchTail = (most: number): void => {
    while (
      tail < most &&
      before.charCodeAt(before.length - 1 - tail) === after.charCodeAt(after.length - 1 - tail)
    )
      tail++
  }
  matchTail(Math.min(shorter, after.length - caret))
  while (start < shorter - tail && before.charCodeAt(start) === after.charCodeAt(start)) start++
  matchTail(shorter - start)
  // Two emoji can share half of a surrogate pair.
  if (start && (after.charCodeAt(start - 1) & 0xfc00) === 0xd800) start--
  if (tail && (after.charCodeAt(after.length - tail) & 0xfc00) === 0xdc00) tail--
  return { start, end: before.length - tail, text: after.slice(start, after.length - tail) }
}
