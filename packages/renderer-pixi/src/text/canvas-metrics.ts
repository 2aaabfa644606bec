import type { Font } from '@solid-hud/core/backend'
import { createContext } from '../textures/canvas'

/** At this size, in pixels, rounding an advance to a whole pixel does no harm. */
const UNHINTED_SIZE = 512

/** Measures a font in `family`, a list as CSS writes it, which stands in for the font's own. */
export interface CanvasMetrics {
  width(text: string, font: Font, family: string): number
  extent(font: Font, family: string): { ascent: number; descent: number }
}

/** A browser whose contexts have no `lang` goes by that of their canvas. It must be set before the font is. */
function setLanguage(context: CanvasRenderingContext2D & { lang?: string }, lang: string): void {
  if (context.lang !== undefined) context.lang = lang || 'inherit'
  else context.canvas.lang = lang
}

/** Makes a canvas draw in `family`, with the size and the shape of `font`, enlarged by `scale`. */
export function setFont(context: CanvasRenderingContext2D, font: Font, family: string, scale = 1): void {
  const shape = `${font.italic ? 'italic ' : ''}${font.weight} ${font.size * scale}px`
  setLanguage(context, font.lang ?? '')
  context.font = `${shape} ${family}`
  // Hinted advances are whole pixels, which would space text unevenly. `fontKerning` is left alone, because
  // Firefox takes 'normal' as a wish for proportional Japanese.
  context.textRendering = 'geometricPrecision'
}

/** Whether the browser rounds advances whatever it is asked, as WebKit does on Linux. */
function roundsAdvances(context: CanvasRenderingContext2D): boolean {
  return [11, 13, 17].every((size) => {
    setFont(context, { family: '', size, weight: 400, italic: false }, 'sans-serif')
    return Number.isInteger(context.measureText('a').width)
  })
}

/** Measures text with the browser's own fonts and shaper. */
export function createCanvasMetrics(page: Document): CanvasMetrics {
  const context = createContext(page)
  const enlarges = roundsAdvances(context)
  let current: Font | undefined
  let currentFamily = ''

  return {
    width(text, font, family) {
      const scale = enlarges && font.size > 0 ? UNHINTED_SIZE / font.size : 1
      if (font !== current || family !== currentFamily) setFont(context, font, family, scale)
      current = font
      currentFamily = family
      return context.measureText(text).width / scale
    },
    extent(font, family) {
      current = undefined
      setFont(context, font, family)
      const box = context.measureText(' ')
      return { ascent: box.fontBoundingBoxAscent, descent: box.fontBoundingBoxDescent }
    },
  }
}
