import type { Font, TextMetrics } from '@solid-hud/core/backend'
import { Cache } from 'pixi.js'
import type { Atlas } from '../textures/atlas'
import { BitmapSource, type PixiFont, canCopyPages } from './bitmap-source'
import { BrowserFonts } from './browser-source'
import { type Family, parseFamilies } from './family-names'
import { FontProblems } from './font-problems'
import type { FontSource } from './font-source'
import { Stencil } from './stencil'

const LAST_RESORT: Family = { name: 'sans-serif', isGeneric: true, css: 'sans-serif' }
/** Two characters that are drawn apart, which the typesetter measures together to learn their kerning. */
const PAIR = /^[^\p{M}\p{DI}\u{10000}-\u{10ffff}]{2}$/u

/** The font that Pixi keeps under a key, unless it has been destroyed. */
function cachedFont(key: string): PixiFont | undefined {
  const asset = Cache.has(key) ? Cache.get<Partial<PixiFont>>(key) : undefined
  return asset?.chars && asset.pages ? (asset as PixiFont) : undefined
}

/** A name that text has asked for, and the bitmap font that had it then. */
interface Lookup {
  readonly name: string
  readonly key: string
  readonly font: PixiFont | undefined
}

/** Pixi files a font under its face and its alias with a suffix, but under the bare alias if its face starts with a digit. */
const findBitmapFont = ({ name, key }: Omit<Lookup, 'font'>): PixiFont | undefined =>
  cachedFont(key) ?? cachedFont(name)

const hasChanged = (lookup: Lookup): boolean => findBitmapFont(lookup) !== lookup.font

/** Finds the sources that a `fontFamily` names, and for each piece of text the first of them that can draw it. */
export class FontLibrary implements TextMetrics {
  readonly problems = new FontProblems()
  /** For each `fontFamily`, its sources in order. The last is always the browser's, and takes whatever is left. */
  private readonly chains = new Map<string, FontSource[]>()
  private lookups: Lookup[] = []
  private pixelArt = false
  private readonly stencil: Stencil
  private readonly browser: BrowserFonts

  constructor(atlas: Atlas) {
    this.stencil = new Stencil(atlas)
    this.browser = new BrowserFonts(atlas.page, this.stencil)
  }

  width(text: string, font: Font): number {
    const list = font.family
    const isMixedPair =
      this.chainOf(list).length > 1 &&
      PAIR.test(text) &&
      this.sourceOf(list, text[0]!) !== this.sourceOf(list, text[1]!)
    if (isMixedPair) return this.width(text[0]!, font) + this.width(text[1]!, font)
    return this.sourceOf(list, text).width(text, font)
  }

  extent(font: Font): { ascent: number; descent: number } {
    return this.chainOf(font.family)[0]!.extent(font)
  }

  sourceOf(list: string, text: string): FontSource {
    const chain = this.chainOf(list)
    for (let index = 0; index < chain.length - 1; index++) if (chain[index]!.has(text)) return chain[index]!
    return chain.at(-1)!
  }

  /** Whether `pixelArt` has changed, or a bitmap font in use has come or gone. Pixi raises no event for that. */
  isOutdated(pixelArt: boolean): boolean {
    return pixelArt !== this.pixelArt || this.lookups.some(hasChanged)
  }

  /** Forgets which fonts there are. */
  reset(pixelArt: boolean): void {
    this.pixelArt = pixelArt
    this.chains.clear()
    this.lookups = []
  }

  private chainOf(list: string): FontSource[] {
    let chain = this.chains.get(list)
    if (!chain) {
      chain = this.createChain(list)
      this.chains.set(list, chain)
    }
    return chain
  }

  private createChain(list: string): FontSource[] {
    const families = parseFamilies(list)
    if (!families) {
      this.problems.add(list, 'it must be names with commas between them, and each quote must be closed')
      return [this.browser.sourceOf([LAST_RESORT])]
    }
    const chain: FontSource[] = []
    const ofBrowser: Family[] = []
    for (const family of families) {
      const font = this.bitmapFontOf(family, list)
      if (!font) {
        ofBrowser.push(family)
        continue
      }
      if (ofBrowser.some((earlier) => this.browser.knows(earlier)))
        chain.push(this.browser.sourceOf(ofBrowser))
      chain.push(
        new BitmapSource(font, this.stencil, { grows: family === families.at(-1), pixelArt: this.pixelArt }),
      )
    }
    if (!families.some((family) => family.isGeneric))
      this.problems.checkLater(list, () => this.diagnose(families, list))
    return [...chain, this.browser.sourceOf(ofBrowser.length ? ofBrowser : [LAST_RESORT])]
  }

  private bitmapFontOf({ name, isGeneric }: Family, list: string): PixiFont | undefined {
    if (isGeneric) return undefined
    const key = `${name}-bitmap`
    const font = findBitmapFont({ name, key })
    if (!this.lookups.some((lookup) => lookup.name === name)) this.lookups.push({ name, key, font })
    if (!font) return undefined
    const isWhole = Number.isFinite(font.lineHeight) && Math.abs(font.baseMeasurementFontSize) > 0
    if (isWhole && canCopyPages(font)) return font
    const fault = isWhole
      ? 'has a page that is neither an image nor a canvas'
      : 'gives no size or no lineHeight'
    this.problems.add(list, `the bitmap font "${name}" ${fault}`)
    return undefined
  }

  private diagnose(families: readonly Family[], list: string): string | undefined {
    if (families.some((family) => this.bitmapFontOf(family, list) || this.browser.knows(family)))
      return undefined
    return (
      'no web font, system font or bitmap font of that name has loaded. ' +
      "A bitmap font goes by its file's `face`, or by the alias that it was loaded with"
    )
  }
}
