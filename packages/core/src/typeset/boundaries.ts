import { CLASS, CLOSES, NEWLINE, OPENS, SPACE, STRONG, WIDE, mayBreak } from './characters'
import { LINE_FEED, isBidiControl } from './codes'
import { BREAK, GRAPHEME, type Workspace } from './workspace'

/** Finds a character that may join its neighbour in one grapheme, or run from right to left. */
const NOT_SIMPLE =
  /[^ -\u02ff\t\n\u0370-\u0482\u2010-\u2027\u20a0-\u20bf\u3000-\u3029\u3041-\u3096\u30a0-\u30ff\u4e00-\u9fff\uac00-\ud7a3\uff01-\uff5e\ufffc]/
const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc\ud802\ud803\ud83a\ud83b]/
/** Thai, Lao, Myanmar and Khmer put no spaces between words. */
const UNSPACED = /[\u0e01-\u0eff\u1000-\u109f\u1780-\u17ff]{2,}/g

// In code units: a chunk is longer than the first, and past the second it ends at the first place that it can.
const SHORT_CHUNK = 16
const LONG_CHUNK = 256
/** Past this length, a bracket that was never closed stops holding a chunk together. */
const LONGEST_BRACKETED = 1024
/** 2³² over the golden ratio. Multiplying by it spreads a hash's bits to the top. */
const HASH_SPREAD = 0x9e3779b1

/** A rolling hash of the last four code units: each new one pushes a byte out. */
const hashWith = (hash: number, code: number): number => (hash << 8) ^ code
/** Holds when the top three bits of the spread hash are zero. */
const isOneInEight = (hash: number): boolean => Math.clz32(Math.imul(hash, HASH_SPREAD)) >= 3

/** Fills the workspace with the graphemes, break opportunities and bidi levels of `text`. */
export function findBoundaries(space: Workspace, text: string, rtl: boolean): void {
  const { length } = text
  space.reserve(length)
  const { flags } = space
  space.mixed = false
  if (!rtl && !NOT_SIMPLE.test(text)) {
    for (let i = 0; i < length; i++) flags[i] = GRAPHEME
    markBreaks(space, text, flags)
    return
  }
  space.mixed = rtl || RIGHT_TO_LEFT.test(text)
  for (let start = 0, end; start < length; start = end) {
    end = chunkEnd(space, text, start)
    const size = end - start
    // The next chunk's first letter decides the direction of the spaces before it.
    const following = end < length ? text[end]! : '\n'
    const own = text.slice(start, end)
    const key = (rtl ? 'r' : 'l') + following + own
    const chunk = space.chunks.get(key) ?? space.chunks.set(key, analyse(space, own, following, rtl))
    for (let i = 0; i < size; i++) {
      flags[start + i] = chunk[i]!
      space.levels[start + i] = chunk[size + i]!
    }
  }
}

/**
 * Segmenting and bidi are slow, so their results are cached by chunk. A chunk ends where its two sides
 * cannot affect each other, at a place picked by content, so that an edit leaves other chunks as they were.
 */
function chunkEnd(space: Workspace, text: string, start: number): number {
  let brackets = 0
  let embedded = false
  let before = 0
  let hash = 0
  for (let i = start; i < text.length; i++) {
    const code = text.charCodeAt(i)
    if (code === LINE_FEED) return i + 1
    const traits = space.traits(code)
    hash = hashWith(hash, code)
    if (traits & STRONG) {
      const size = i - start
      const apart = (before & CLASS) === SPACE || (before === traits && (traits & CLASS) === WIDE)
      const picked = size > LONG_CHUNK || (size > SHORT_CHUNK && isOneInEight(hash))
      if (apart && picked && !embedded && (!brackets || size > LONGEST_BRACKETED)) return i
    } else if (traits & OPENS) brackets++
    else if (traits & CLOSES) brackets = Math.max(0, brackets - 1)
    else embedded ||= isBidiControl(code)
    before = traits
  }
  return text.length
}

/** A chunk's flags, followed by its bidi levels. */
function analyse(space: Workspace, text: string, following: string, rtl: boolean): Uint8Array {
  const { length } = text
  const result = new Uint8Array(length * 2)
  if (!NOT_SIMPLE.test(text)) result.fill(GRAPHEME, 0, length)
  else for (const { index } of space.segment(text, 'grapheme')) result[index] = GRAPHEME
  markBreaks(space, text, result)
  result[0]! |= BREAK
  for (const run of text.matchAll(UNSPACED)) {
    for (const { index, segment } of space.segment(run[0], 'word')) {
      // The marks of repetition and abbreviation stay with their word.
      if (index && result[run.index + index] && !/^[ๆฯ]/.test(segment)) result[run.index + index]! |= BREAK
    }
  }
  if (rtl || RIGHT_TO_LEFT.test(text)) {
    // bidi-js reads code units, and would take every emoji for a left-to-right letter.
    const units = text.replace(/[\u{10000}-\u{10ffff}]/gu, (char) =>
      RIGHT_TO_LEFT.test(char) ? 'אא' : /\p{L}/u.test(char) ? 'aa' : '!!',
    )
    const levels = space.bidiLevels(units + following, rtl)
    result.set(levels.subarray(0, length), length)
  }
  return result
}

function markBreaks(space: Workspace, text: string, flags: Uint8Array): void {
  let earlier = NEWLINE
  let left = NEWLINE
  for (let i = 0; i < text.length; i++) {
    if (!flags[i]) continue
    const right = space.traits(text.codePointAt(i)!) & CLASS
    if (mayBreak(earlier, left, right)) flags[i] = GRAPHEME | BREAK
    earlier = left
    left = right
  }
}
