import type { Disguise } from './context'

/** What the pseudo-locale does to each message. */
export interface PseudoOptions {
  /** Makes it about a third longer, between brackets that show where it is cut. True by default. */
  lengthen?: boolean | undefined
  /** Puts accents on its letters, so that text that is not translated stands out. True by default. */
  accent?: boolean | undefined
  /** Writes it backwards, and lays the HUD out from right to left. False by default. */
  mirror?: boolean | undefined
}

// All are of Latin-1 or Latin Extended-A, which a font for European languages has.
const PLAIN = 'aceghiklnorstuwyzACEGHIKLNORSTUWYZ'
const ACCENTED = 'åçéĝĥîķļñöŕšţûŵýžÅÇÉĜĤÎĶĻÑÖŔŠŢÛŴÝŽ'
/** The longer words of a translation are what break a layout, so each word grows by this share. */
const GROWTH = 0.35
const RIGHT_TO_LEFT_MARK = '\u200f'
const WORD = /(?:\p{L}\p{M}*)+/gu
const LETTER = /\p{L}\p{M}*/gu

/** Doubles vowels, which keeps a word readable. One with too few of them repeats its last letter. */
function lengthened(letters: readonly string[]): string[] {
  const length = letters.length + Math.round(letters.length * GROWTH)
  let spare = length - letters.length
  const longer: string[] = []
  for (const letter of letters) {
    longer.push(letter)
    if (!spare || !/[aeiou]/i.test(letter)) continue
    longer.push(letter)
    spare--
  }
  while (longer.length < length) longer.push(letters.at(-1)!)
  return longer
}

export function createDisguise({ lengthen = true, accent = true, mirror = false }: PseudoOptions): Disguise {
  function disguiseWord(word: string): string {
    let letters: string[] = word.match(LETTER)!
    if (lengthen) letters = lengthened(letters)
    if (accent) letters = letters.map((letter) => ACCENTED[PLAIN.indexOf(letter)] ?? letter)
    // The marks make the words follow each other from right to left too.
    return mirror ? RIGHT_TO_LEFT_MARK + letters.reverse().join('') + RIGHT_TO_LEFT_MARK : letters.join('')
  }
  return {
    piece: (text) => text.replace(WORD, disguiseWord),
    start: lengthen ? '[' : '',
    end: lengthen ? ']' : '',
    isMirrored: mirror,
  }
}
