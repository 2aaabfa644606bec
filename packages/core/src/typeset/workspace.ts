import bidiFactory, { type Bidi } from 'bidi-js'
import { BoundedCache } from './bounded-cache'
import { lookUpTraits } from './characters'
import { FontMeasure } from './font-measure'
import type { Font, TextMetrics } from './types'

/** A grapheme starts here. */
export const GRAPHEME = 1
/** A line may start here. */
export const BREAK = 2
/** A unit starts here: what is measured and placed as one. */
export const UNIT = 4
/** The unit is a shaped run. */
export const SHAPED = 8
/** The unit draws nothing. */
export const BLANK = 16
/** The unit is a space, which hangs at the end of a line. */
export const HANGS = 32
/** The unit is a newline. */
export const HARD = 64

const MAX_FONTS = 64
/** Buffers longer than this are given up when a text a quarter of their size comes. */
const KEPT_LENGTH = 65_536
/** New buffers get this much beyond twice the text, so that short texts share one size. */
const SPARE_LENGTH = 64
/** The cost that one generation of the cache of chunks may reach. */
const CHUNK_CACHE_LIMIT = 131_072
/** Traits are remembered for Unicode's first two planes, which include the emoji. */
const REMEMBERED_CODES = 0x20000

/** Odd bidi levels run from right to left. */
export const runsRightToLeft = (level: number): boolean => level % 2 === 1

/**
 * An engine's caches, and the buffers that describe the text being laid out, by UTF-16 offset. All
 * paragraphs share the buffers, so a paragraph holds only its content and its result.
 */
export class Workspace {
  flags = new Uint8Array(0)
  /** Bidi levels, valid while `mixed`. */
  levels = new Uint8Array(0)
  /** The rest are valid at the start of each unit. */
  ends = new Uint32Array(0)
  spans = new Uint32Array(0)
  /** With letter spacing. */
  advances = new Float64Array(0)
  /** Added before the unit, unless it starts a line. */
  kerns = new Float32Array(0)
  /** Whether any of the text may run from right to left. */
  mixed = false
  /** The units of one line, from left to right. */
  readonly order: number[] = []
  /** For a stretch of text, its flags followed by its levels. */
  readonly chunks = new BoundedCache<Uint8Array>(CHUNK_CACHE_LIMIT)
  private readonly known = new Uint16Array(REMEMBERED_CODES)
  private readonly fonts = new Map<Font, FontMeasure>()
  private bidi: Bidi | undefined
  private lastFont: FontMeasure | undefined
  private readonly segmenters: { grapheme?: Intl.Segmenter; word?: Intl.Segmenter } = {}

  constructor(private readonly metrics: TextMetrics) {}

  reserve(length: number): void {
    const size = this.flags.length
    if (length < size && (size <= KEPT_LENGTH || length * 4 > size)) return
    const next = length * 2 + SPARE_LENGTH
    this.flags = new Uint8Array(next)
    this.levels = new Uint8Array(next)
    this.ends = new Uint32Array(next)
    this.spans = new Uint32Array(next)
    this.advances = new Float64Array(next)
    this.kerns = new Float32Array(next)
  }

  traits(code: number): number {
    if (code >= REMEMBERED_CODES) return lookUpTraits(code)
    this.known[code] ||= lookUpTraits(code)
    return this.known[code]
  }

  measure(font: Font): FontMeasure {
    if (this.lastFont?.font === font) return this.lastFont
    let found = this.fonts.get(font)
    if (!found) {
      if (this.fonts.size === MAX_FONTS) this.fonts.delete(this.fonts.keys().next().value!)
      found = new FontMeasure(this.metrics, font)
      this.fonts.set(font, found)
    }
    this.lastFont = found
    return found
  }

  forgetFonts(): void {
    this.fonts.clear()
    this.lastFont = undefined
  }

  /** The embedding level of each code unit. The library is set up by the first text that needs it. */
  bidiLevels(text: string, rtl: boolean): Uint8Array {
    this.bidi ??= bidiFactory()
    return this.bidi.getEmbeddingLevels(text, rtl ? 'rtl' : 'ltr').levels
  }

  segment(text: string, granularity: 'grapheme' | 'word'): Intl.Segments {
    this.segmenters[granularity] ??= new Intl.Segmenter('en', { granularity })
    return this.segmenters[granularity].segment(text)
  }
}
