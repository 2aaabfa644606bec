// Where a language forbids a break that Unicode's general rules allow.
import type { Content } from './content'
import { BREAK, type Workspace } from './workspace'

/** By language, the characters that may not start a line. */
const KEPT_BACK = new Map<string, RegExp>([
  // Small kana and the long-vowel mark belong to the syllable before them.
  ['ja', /[ぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶーㇰ-ㇿｧ-ｰ]/g],
  // Korean puts spaces between its words, and breaks only there.
  ['ko', /(?<=[\p{L}\p{N}])[가-힣]|(?<=[가-힣])[\p{L}\p{N}]/gu],
  // French sets some punctuation off with a space, which translators often type as a plain one.
  ['fr', /(?<= )[?!:;»]|(?<=« )\S/g],
])

/** Takes back the break opportunities that the language of each span does not allow. */
export function keepTogether({ flags }: Workspace, { text, runs }: Content): void {
  let start = 0
  for (const { end, style } of runs) {
    const pattern = KEPT_BACK.get(style.font.lang?.split('-', 1)[0] ?? '')
    // The two characters before a span can decide about its first.
    const from = Math.max(0, start - 2)
    for (const { index } of pattern ? text.slice(from, end).matchAll(pattern) : []) {
      if (from + index >= start) flags[from + index]! &= ~BREAK
    }
    start = end
  }
}
