import { BoundedCache } from './bounded-cache'
import { ASCII_COUNT, DIGIT_NINE, DIGIT_ZERO } from './codes'
import type { Font, TextMetrics } from './types'

/** The cost that one generation of a font's cache may reach. */
const CACHE_LIMIT = 24_000

/** Two code units of 16 bits as one number, which keys a cache without making a string. */
const pairKey = (left: number, right: number): number => (left << 16) | right

/** NaN marks what has not been measured. */
const asciiTable = (): Float32Array => new Float32Array(ASCII_COUNT).fill(NaN)

/** The remembered measurements of one font. */
export class FontMeasure {
  readonly ascent: number
  readonly descent: number
  private readonly ascii = asciiTable()
  private readonly asciiPairs: (Float32Array | undefined)[] = Array(ASCII_COUNT)
  /** Keyed by text, by a code unit, or by a pair of code units. */
  private readonly others = new BoundedCache<number>(CACHE_LIMIT)
  private widestDigit = 0

  constructor(
    private readonly metrics: TextMetrics,
    readonly font: Font,
  ) {
    const { ascent, descent } = metrics.extent(font)
    this.ascent = ascent
    this.descent = descent
  }

  /** The advance of a grapheme or of a shaped run. */
  run(text: string): number {
    return this.others.get(text) ?? this.others.set(text, this.metrics.width(text, this.font))
  }

  /** The advance of one code unit. */
  char(code: number): number {
    if (code >= ASCII_COUNT) return this.others.get(code) ?? this.others.set(code, this.measure(code))
    if (Number.isNaN(this.ascii[code])) this.ascii[code] = this.measure(code)
    return this.ascii[code]!
  }

  /** What the font adds between two code units, neither of them 0. */
  kerning(left: number, right: number): number {
    if (left >= ASCII_COUNT || right >= ASCII_COUNT) {
      const key = pairKey(left, right)
      return this.others.get(key) ?? this.others.set(key, this.measurePair(left, right))
    }
    this.asciiPairs[left] ??= asciiTable()
    const row = this.asciiPairs[left]
    if (Number.isNaN(row[right])) row[right] = this.measurePair(left, right)
    return row[right]!
  }

  /** The advance that tabular digits share. */
  digit(): number {
    if (!this.widestDigit) {
      for (let code = DIGIT_ZERO; code <= DIGIT_NINE; code++)
        this.widestDigit = Math.max(this.widestDigit, this.char(code))
    }
    return this.widestDigit
  }

  private measure(...codes: number[]): number {
    return this.metrics.width(String.fromCharCode(...codes), this.font)
  }

  private measurePair(left: number, right: number): number {
    return this.measure(left, right) - this.char(left) - this.char(right)
  }
}
