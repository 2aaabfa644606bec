import type { Font, TextMetrics } from '@solid-hud/core/backend'

/** Makes a canvas draw in `font`, enlarged by `scale`. */
export function setFont(context: CanvasRenderingContext2D, font: Font, scale = 1): void {
  const shape = `${font.italic ? 'italic ' : ''}${font.weight} ${font.size * scale}px`
  // A canvas ignores a font that it cannot parse, and would keep the last one's size.
  context.font = `${shape} sans-serif`
  context.font = `${shape} ${font.family}`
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
    if (font !== current) setFont(context, (current = font))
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
