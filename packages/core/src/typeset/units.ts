import { CLASS, COMPLEX, INVISIBLE, NEWLINE, SPACE } from './characters'
import {
  LAST_LATIN_1,
  NO_BREAK_SPACE,
  SPACE_CODE,
  isArabic,
  isBeforeArabic,
  isDigit,
  isIdeographic,
  isThaiOrLao,
} from './codes'
import type { FontMeasure } from './font-measure'
import type { Content } from './content'
import {
  BLANK,
  BREAK,
  GRAPHEME,
  HANGS,
  HARD,
  SHAPED,
  UNIT,
  type Workspace,
  runsRightToLeft,
} from './workspace'

/** A run is drawn as one image, which has to fit the atlas. */
const MAX_RUN_EMS = 12
/** In code units. Marks piled on a letter beyond this are not drawn. */
const MAX_DRAWN = 64
/** In code units. A run takes no further grapheme past this, which leaves room to draw the marks of its last. */
const MAX_RUN = 48
/** In code units: how far back to look for the letter beneath some marks. */
const JOIN_REACH = 4
/** Ends in an Arabic letter that connects to the next one. */
const JOINS_FORWARD = /(?![ء-إاةد-زوٱ-ٷڈ-ڙۀۃ-ۋۍۏےۓە])(?=\p{L})[ؠ-ۿ]\p{M}*$/u
const JOINS_BACK = /(?=\p{L})[آ-ۿ]/u

function joined(text: string, at: number): boolean {
  return (
    isArabic(text.charCodeAt(at)) &&
    isArabic(text.charCodeAt(at - 1)) &&
    JOINS_BACK.test(text[at]!) &&
    JOINS_FORWARD.test(text.slice(Math.max(0, at - JOIN_REACH), at))
  )
}

/** What to draw for a range. Where it cuts an Arabic word, joiners keep the letters' connected forms. */
export function drawnText(text: string, start: number, end: number): string {
  if (end - start === 1 && !isArabic(text.charCodeAt(start))) return text[start]!
  const slice = text.slice(start, Math.min(end, start + MAX_DRAWN))
  return (joined(text, start) ? '\u200d' : '') + slice + (joined(text, end) ? '\u200d' : '')
}

/** Ideographs and Hangul are not kerned, and their pairs are too many to cache. */
const isKerned = (code: number): boolean => !isIdeographic(code)

/** Hebrew, Thai and Lao letters do not touch, so letter spacing can part them. */
const isSeparable = (code: number): boolean => isBeforeArabic(code) || isThaiOrLao(code)

/** Groups the graphemes that `findBoundaries` marked into units, and measures them. */
export function measureUnits(space: Workspace, { text, runs }: Content): void {
  const { flags, levels, ends, spans, advances, kerns, mixed } = space
  let start = 0
  let previous = 0
  let previousFont: FontMeasure | undefined
  for (let span = 0; span < runs.length; span++) {
    const { end: limit, style, box } = runs[span]!
    const font = space.measure(style.font)
    const { letterSpacing, tabular } = style
    if (font !== previousFont) previous = 0
    previousFont = font
    while (start < limit) {
      const code = text.codePointAt(start)!
      const traits = space.traits(code)
      let end = start + 1
      while (end < limit && !flags[end]) end++
      let flag = UNIT
      let advance = 0
      let kernable = 0
      if (box) {
        end = limit
        advance = box.width
      } else if (traits & COMPLEX && !(letterSpacing && isSeparable(code))) {
        flag |= SHAPED
        for (; end < limit; end++) {
          if (!flags[end]) continue
          if (flags[end]! & BREAK || end - start > MAX_RUN) break
          if (!(space.traits(text.codePointAt(end)!) & COMPLEX)) break
          if (mixed && levels[end] !== levels[start]) break
        }
        advance = font.run(drawnText(text, start, end))
        const widest = style.font.size * MAX_RUN_EMS
        if (advance > widest) {
          end = fitRun(space, text, font, start, end, widest)
          advance = font.run(drawnText(text, start, end))
        }
      } else if ((traits & CLASS) === NEWLINE) {
        flag |= BLANK | HARD
      } else if (traits & INVISIBLE && (end === start + 1 || !hasInk(text.slice(start, end)))) {
        flag |= (traits & CLASS) === SPACE ? BLANK | HANGS : BLANK
        if (code === SPACE_CODE || code === NO_BREAK_SPACE) kernable = code
        if (kernable || (code > LAST_LATIN_1 && /\p{Zs}/u.test(text[start]!)))
          advance = font.char(code) + letterSpacing
      } else if (end > start + 1) {
        advance = font.run(drawnText(text, start, end)) + letterSpacing
      } else if (tabular && isDigit(code)) {
        advance = font.digit() + letterSpacing
      } else {
        advance = font.char(code) + letterSpacing
        if (isKerned(code)) kernable = code
      }
      if (mixed && (runsRightToLeft(levels[start]!) || levels[start] !== levels[start - 1])) previous = 0
      flags[start]! |= flag
      ends[start] = end
      spans[start] = span
      advances[start] = advance
      kerns[start] = previous && kernable ? font.kerning(previous, kernable) : 0
      previous = kernable
      start = end
    }
  }
}

const hasInk = (grapheme: string): boolean => /[^\p{Cc}\p{Z}\p{DI}]/u.test(grapheme)

/** The end of the most graphemes of a shaped run that fit in `room`, and at least one. */
export function fitRun(
  space: Workspace,
  text: string,
  font: FontMeasure,
  start: number,
  end: number,
  room: number,
): number {
  let fitted = 0
  for (let i = start + 1; i <= end; i++) {
    if (i < end && !(space.flags[i]! & GRAPHEME)) continue
    if (fitted && font.run(drawnText(text, start, i)) > room) break
    fitted = i
  }
  return fitted
}
