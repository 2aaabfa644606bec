import type { Font } from '../contract/backend'
import {
  DEFAULT_TEXT,
  type Inherited,
  type InheritedValues,
  type Metrics,
  fontOf,
  metricsOf,
} from '../node/inherited'
import { CURRENT_COLOR } from '../node/look'
import { BoundedCache } from '../typeset/bounded-cache'
import { Trie } from './trie'

/** How many characters of keys each cache keeps. */
const CACHE_SIZE = 100_000

const fontKey = (values: InheritedValues): string =>
  `${values.fontSize} ${values.fontWeight} ${values.fontStyle} ${values.fontFamily}`

/** Everything that moves a glyph. `textTransform` does, by changing the letters. */
const metricsKey = (values: InheritedValues): string =>
  [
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
    fontKey(values),
  ].join(' ')

/** Makes the text styles of one HUD. Equal fonts, and equal metrics, are one object, so caches can go by identity. */
export class TextStyles {
  private readonly fonts = new BoundedCache<Font>(CACHE_SIZE)
  private readonly metrics = new BoundedCache<Metrics>(CACHE_SIZE)
  /** What has been made in this frame, since the rows of a list ask for the same. */
  private readonly recent = new Trie<Inherited>()

  constructor() {
    this.fonts.set(fontKey(DEFAULT_TEXT), DEFAULT_TEXT.metrics.font)
    this.metrics.set(metricsKey(DEFAULT_TEXT), DEFAULT_TEXT.metrics)
  }

  /** Lays a node's own text properties over its host's. */
  inherit(above: Inherited, own: Partial<InheritedValues>): Inherited {
    const known = this.recent.step(above).step(own)
    known.value ??= this.create(above, own)
    return known.value
  }

  endFrame(): void {
    this.recent.clear()
  }

  private create(above: Inherited, own: Partial<InheritedValues>): Inherited {
    const style = { ...above, ...own }
    if (style.color === CURRENT_COLOR) style.color = above.color
    const hasOwnColor = own.color !== undefined && own.color !== CURRENT_COLOR
    if (hasOwnColor && own.textGradient === undefined) style.textGradient = null
    const key = metricsKey(style)
    style.metrics = this.metrics.get(key) ?? this.metrics.set(key, metricsOf(style, this.fontFor(style)))
    return style
  }

  private fontFor(values: InheritedValues): Font {
    const key = fontKey(values)
    return this.fonts.get(key) ?? this.fonts.set(key, fontOf(values))
  }
}
