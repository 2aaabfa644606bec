import type { Font } from '@solid-hud/core/backend'
import { type CanvasMetrics, createCanvasMetrics } from './canvas-metrics'
import type { Family } from './family-names'
import type { FontSource } from './font-source'
import { Rasteriser } from './rasteriser'
import type { Stencil } from './stencil'

/** Any font has some of these, at widths of its own. */
const PROBE = 'mWi 10'
const PROBE_SIZE = 100
/** Two families that share few widths. */
const UNLIKE_FAMILIES = ['serif', 'monospace'] as const

const withoutQuotes = (name: string): string => name.replace(/^(["'])(.*)\1$/, '$2')

/** The fonts that the browser draws: the system's, and web fonts. */
export class BrowserFonts {
  private readonly metrics: CanvasMetrics
  private readonly rasteriser: Rasteriser

  constructor(
    private readonly page: Document,
    stencil: Stencil,
  ) {
    this.metrics = createCanvasMetrics(page)
    this.rasteriser = new Rasteriser(page, stencil)
  }

  /** Whether a family is there, or is declared and may yet load. */
  knows({ name, css, isGeneric }: Family): boolean {
    const isDeclared = (face: FontFace): boolean =>
      withoutQuotes(face.family).toLowerCase() === name.toLowerCase() && face.status !== 'error'
    return isGeneric || [...this.page.fonts].some(isDeclared) || this.draws(css, PROBE)
  }

  /** The families as one source, in which the browser itself falls back from each to the next. */
  sourceOf(families: readonly Family[]): FontSource {
    const family = families.map(({ css }) => css).join(', ')
    const { metrics, rasteriser } = this
    return {
      usesSubpixels: true,
      has: (text) => this.draws(family, text),
      width: (text, font) => metrics.width(text, font, family),
      extent: (font) => metrics.extent(font, family),
      draw: (pen, text, offset) => rasteriser.draw(pen, family, text, offset),
    }
  }

  /** A canvas does not say which font it used. If these families draw a text, naming them changes its width. */
  private draws(families: string, text: string): boolean {
    const font: Font = { family: '', size: PROBE_SIZE, weight: 400, italic: false }
    const widthIn = (list: string): number => this.metrics.width(text, font, list)
    return UNLIKE_FAMILIES.some((other) => widthIn(`${families}, ${other}`) !== widthIn(other))
  }
}
