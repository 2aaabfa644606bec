import type { Font, TextMetrics } from '@solid-hud/core/backend'
import { createContext } from '../textures/canvas'

/** At this size, in pixels, rounding an advance to a whole pixel does no harm. */
const UNHINTED_SIZE = 512

/** Makes a canvas draw in `font`, enlarged by `scale`. */
export function setFont(context: CanvasRenderingContext2D, font: Font, scale = 1): void {
  const shape = `${font.italic ? 'italic ' : ''}${font.weight} ${font.size * scale}px`
  // A canvas ignores a font that it cannot parse, and would keep the last one's size.
  context.font = `${shape} sans-serif`
  context.font = `${shape} ${font.family}`
  // Hinted advances are whole pixels, which would space text unevenly. `fontKerning` is left alone, because
  // Firefox takes 'normal' as a wish for proportional Japanese.
  context.textRendering = 'geometricPrecision'
}

/** Whether the browser rounds advances whatever it is asked, as WebKit does on Linux. */
function roundsAdvances(context: CanvasRenderingContext2D): boolean {
  return [11, 13, 17].every((size) => {
    setFont(context, { family: 'sans-serif', size, weight: 400, italic: false } as Font)
    return Number.isInteger(context.measureText('a').width)
  })
}

/** Measures text with the browser's own fonts and shaper. */
export function createCanvasMetrics(page: Document): TextMetrics {
  const context = createContext(page)
  const enlarges = roundsAdvances(context)
  let current: Font | undefined

  return {
    width(text, font) {
      const scale = enlarges && font.size > 0 ? UNHINTED_SIZE / font.size : 1
      if (font !== current) setFont(context, font, scale)
      current = font
      return context.measureText(text).width / scale
    },
    extent(font) {
      current = undefined
      setFont(context, font)
      const box = context.measureText(' ')
      return { ascent: box.fontBoundingBoxAscent, descent: box.fontBoundingBoxDescent }
    },
  }
}
