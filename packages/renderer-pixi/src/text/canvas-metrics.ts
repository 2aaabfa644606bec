import type { Font, TextMetrics } from '@solid-hud/core/backend'

/** The value of a canvas's `font` that draws `font`, enlarged by `scale`. */
export function cssFont(font: Font, scale = 1): string {
  return `${font.italic ? 'italic ' : ''}${font.weight} ${font.size * scale}px ${font.family}`
}

/** Measures text with the browser's own fonts and shaper. */
export function createCanvasMetrics(): TextMetrics {
  const context = document.createElement('canvas').getContext('2d')
  if (!context) throw new Error('solid-hud: the browser gave no 2D canvas, which measuring text needs.')
  // Hinted advances are whole pixels, which would space text unevenly once it is scaled.
  context.textRendering = 'geometricPrecision'
  context.fontKerning = 'normal'
  let current: Font | undefined

  const measure = (text: string, font: Font): globalThis.TextMetrics => {
    if (font !== current) {
      // A canvas ignores a font that it cannot parse, and would keep the last one's size.
      context.font = cssFont({ ...font, family: 'sans-serif' })
      context.font = cssFont((current = font))
    }
    return context.measureText(text)
  }

  return {
    width: (text, font) => measure(text, font).width,
    extent(font) {
      const box = measure(' ', font)
      return { ascent: box.fontBoundingBoxAscent, descent: box.fontBoundingBoxDescent }
    },
  }
}
