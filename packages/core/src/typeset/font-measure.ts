import { BoundedCache } from './bounded-cache'
import type { Font, TextMetrics } from './types'

const asciiTable = (): Float32Array => new Float32Array(128).fill(NaN)

/** The remembered measurements of one font. */
export class FontMeasure {
  readonly ascent: number
  readonly descent: number
  private readonly ascii = asciiTable()
  private readonly asciiPairs: (Float32Array | undefined)[] = Array(128)
  /** Keyed by text, by a code unit, or by a pair of code units. */
  private readonly others = new BoundedCache<number>(24_000)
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
    if (code > 127) return this.others.get(code) ?? this.others.set(code, this.measure(code))
    if (Number.isNaN(this.ascii[code])) this.ascii[code] = this.measure(code)
    return this.ascii[code]!
  }

  /** What the font adds between two code units, neither of them 0. */
  kerning(left: number, right: number): number {
    if ((left | right) > 127) {
      const key = (left << 16) | right
      return this.others.get(key) ?? this.others.set(key, this.measurePair(left, right))
    }
    const row = (this.asciiPairs[left] ??= asciiTable())
    if (Number.isNaN(row[right])) row[right] = this.measurePair(left, right)
    return row[right]!
  }

  /** The advance that tabular digits share. */
  digit(): number {
    if (!this.widestDigit) {
      for (let code = 48; code < 58; code++) this.widestDigit = Math.max(this.widestDigit, this.char(code))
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
