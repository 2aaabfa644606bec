// The line-breaking classes of Unicode's annex 14, merged where browsers treat them alike.
const LETTER = 0
const DIGIT = 1
/** A space that hangs at the end of a line. */
export const SPACE = 2
/** Forces a new line. */
export const NEWLINE = 3
const ZERO_WIDTH_SPACE = 4
const GLUE = 5
const HYPHEN = 6
const BREAK_AFTER = 7
const DASH = 8
const WIDE_CLOSE = 9
const WIDE_OPEN = 10
const PREFIX = 11
const OPEN = 12
const CLOSE = 13
/** Ideographs, kana, Hangul, emoji and inline boxes: a line may break on either side. */
export const WIDE = 14

/** Masks the line-breaking class in a character's traits. */
export const CLASS = 15
/** Belongs to a script whose letters change with their neighbours. */
export const COMPLEX = 16
/** Draws nothing. */
export const INVISIBLE = 32
/** Has a direction of its own. */
export const STRONG = 64
/** An opening bracket. */
export const OPENS = 128
/** A closing bracket. */
export const CLOSES = 256
/** Set in all traits, so that 0 can stand for not yet looked up. */
const KNOWN = 512

/** The first match wins, and a character that matches none is a letter. */
const CLASS_PATTERNS = [
  { breakClass: LETTER, pattern: /[a-z]/i },
  { breakClass: DIGIT, pattern: /\p{Nd}(?<![０-９])/u },
  { breakClass: SPACE, pattern: /[ \t\u1680\u2000-\u2006\u2008-\u200a\u205f\u3000]/ },
  { breakClass: NEWLINE, pattern: /[\n\r\u2028\u2029]/ },
  { breakClass: ZERO_WIDTH_SPACE, pattern: /\u200b/ },
  { breakClass: GLUE, pattern: /["'\xa0\u2007\u2011\u202f\u2060\ufeff]/ },
  { breakClass: HYPHEN, pattern: /-/ },
  { breakClass: BREAK_AFTER, pattern: /[?\xad\u058a\u05be\u0964\u0965\u0f0b\u2010\u2012\u2013\u2027…؟]/ },
  { breakClass: DASH, pattern: /—/ },
  {
    breakClass: WIDE_CLOSE,
    pattern: /[、。々〉》」』】〕〗〙〛〜〞〟〻゛゜ゝゞ゠・ヽヾ！％），．：；？］｝｠｡｣､･‼⁇-⁉]/,
  },
  { breakClass: WIDE_OPEN, pattern: /[〈《「『【〔〖〘〚〝（［｛｟｢＄￡￥]/ },
  { breakClass: PREFIX, pattern: /[+\\\p{Sc}±№]/u },
  { breakClass: OPEN, pattern: /[\p{Ps}\p{Pi}¡¿]/u },
  { breakClass: CLOSE, pattern: /[\p{Pe}\p{Pf}!%,./:;°‰℃،؛]/u },
  {
    breakClass: WIDE,
    pattern:
      /[\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe4f\uff00-\uff9f\ufffc\u{20000}-\u{3ffff}\p{EPres}\u{1f000}-\u{1faff}☀-☄❤]/u,
  },
]

const TRAIT_PATTERNS = [
  {
    trait: COMPLEX,
    pattern:
      /(?=[\p{L}\p{M}])[\u0590-\u109f\u1700-\u1cff\ua800-\uabff\ufb1d-\ufdff\ufe70-\ufefc\u{10a00}-\u{11fff}\u{1e900}-\u{1e95f}]/u,
  },
  { trait: INVISIBLE, pattern: /[\p{Cc}\p{Z}\p{DI}]/u },
  { trait: STRONG, pattern: /[\p{Lu}\p{Ll}\p{Lo}]/u },
  { trait: OPENS, pattern: /\p{Ps}/u },
  { trait: CLOSES, pattern: /\p{Pe}/u },
]

/** A code point's class and trait bits. Slow: the workspace remembers the answers. */
export function lookUpTraits(code: number): number {
  const char = String.fromCodePoint(code)
  const breakClass = CLASS_PATTERNS.find(({ pattern }) => pattern.test(char))?.breakClass ?? LETTER
  let traits = KNOWN | breakClass
  for (const { trait, pattern } of TRAIT_PATTERNS) if (pattern.test(char)) traits |= trait
  return traits
}

/** A set of classes with a bit for each, since it is asked about every pair of graphemes. */
const setOf = (...classes: number[]): number => classes.reduce((set, each) => set | (1 << each), 0)
const isAmong = (breakClass: number, set: number): boolean => (set & (1 << breakClass)) !== 0

const NEVER_STARTS = setOf(SPACE, NEWLINE, ZERO_WIDTH_SPACE, GLUE, HYPHEN, BREAK_AFTER, WIDE_CLOSE, CLOSE)
const NEVER_ENDS = setOf(GLUE, WIDE_OPEN, PREFIX, OPEN)

/** Whether a line may break between graphemes of the classes `left` and `right`; `earlier` precedes both. */
export function mayBreak(earlier: number, left: number, right: number): boolean {
  if (left === SPACE || left === ZERO_WIDTH_SPACE) return right !== SPACE && right !== NEWLINE
  if (isAmong(right, NEVER_STARTS) || isAmong(left, NEVER_ENDS)) return false
  // A minus sign stays with its number.
  if (left === HYPHEN) return right !== DIGIT || earlier === LETTER || earlier === DIGIT
  if (left === DASH || right === DASH) return left !== right
  return left === BREAK_AFTER || left === WIDE || left === WIDE_CLOSE || right === WIDE || right === WIDE_OPEN
}
