import type { Font } from '../contract/backend'
import {
  DEFAULT_TEXT,
  type Inherited,
  type InheritedValues,
  type Metrics,
  drawnSize,
  fontOf,
  metricsOf,
} from '../node/inherited'
import { CURRENT_COLOR } from '../node/look'
import { BoundedCache } from '../typeset/bounded-cache'
import { Trie } from './trie'

/** How many characters of keys each cache keeps. */
const CACHE_SIZE = 100_000

const fontKey = (values: InheritedValues, size: number): string =>
  `${size} ${values.fontWeight} ${values.fontStyle} ${values.lang} ${values.fontFamily}`

/** Everything that moves a glyph. `textTransform` does, by changing the letters. */
const metricsKey = (values: InheritedValues, size: number): string =>
  [
    values.fontSize,
    values.letterSpacing,
    values.lineHeight,
    values.maxLines,
    values.fontVariantNumeric,
    values.textAlign,
    values.verticalAlign,
    values.whiteSpace,
    values.textOverflow,
    values.direction,
    values.textTransform,
    fontKey(values, size),
  ].join(' ')

/** Makes the text styles of one HUD. Equal fonts, and equal metrics, are one object, so caches can go by identity. */
export class TextStyles {
  private readonly fonts = new BoundedCache<Font>(CACHE_SIZE)
  private readonly metrics = new BoundedCache<Metrics>(CACHE_SIZE)
  /** What has been made in this frame, since the rows of a list ask for the same. */
  private readonly recent = new Trie<Inherited>()

  constructor() {
    this.fonts.set(fontKey(DEFAULT_TEXT, DEFAULT_TEXT.fontSize), DEFAULT_TEXT.metrics.font)
    this.metrics.set(metricsKey(DEFAULT_TEXT, DEFAULT_TEXT.fontSize), DEFAULT_TEXT.metrics)
  }

  /** Lays a node's own text properties over its host's. */
  inherit(above: Inherited, own: Partial<InheritedValues>): Inherited {
    const known = this.recent.step(above).step(own)
    known.value ??= this.create(above, own)
    return known.value
  }

  /** A style's metrics with its font at a given size. */
  metricsAt(values: InheritedValues, size: number): Metrics {
    const key = metricsKey(values, size)
    return this.metrics.get(key) ?? this.metrics.set(key, metricsOf(values, this.fontFor(values, size)))
  }

  endFrame(): void {
    this.recent.clear()
  }

  private create(above: Inherited, own: Partial<InheritedValues>): Inherited {
    const style = { ...above, ...own }
    if (style.color === CURRENT_COLOR) style.color = above.color
    const hasOwnColor = own.color !== undefined && own.color !== CURRENT_COLOR
    if (hasOwnColor && own.textGradient === undefined) style.textGradient = null
    style.metrics = this.metricsAt(style, drawnSize(style.fontSize, style.sizing))
    return style
  }

  private fontFor(values: InheritedValues, size: number): Font {
    const key = fontKey(values, size)
    return this.fonts.get(key) ?? this.fonts.set(key, fontOf(values, size))
  }
}
