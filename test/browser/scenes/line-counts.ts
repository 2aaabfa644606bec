import { createTextEngine } from '../../../packages/core/src/typeset/engine'
import { createCanvasMetrics } from '../../../packages/renderer-pixi/src/text/canvas-metrics'
import { NOTO, loadFonts } from './fonts'

const LINE_HEIGHT = 30

/** Lays out each paragraph at each width, with the engine and in the DOM, and counts the lines of both. */
export async function countLines(paragraphs, widths) {
  await loadFonts(paragraphs.map(({ text }) => text).join(''))
  const canvas = createCanvasMetrics(document)
  const paragraph = createTextEngine({
    width: (text, font) => canvas.width(text, font, font.family),
    extent: (font) => canvas.extent(font, font.family),
  }).paragraph()
  const fonts = [14, 16, 21].map((size) => ({ family: NOTO, size, weight: 400, italic: false }))
  const element = document.body.appendChild(document.createElement('div'))
  return paragraphs.flatMap(({ script, text, rtl }, index) => {
    const font = fonts[index % fonts.length]
    const base = {
      font,
      letterSpacing: 0,
      lineHeight: LINE_HEIGHT,
      tabular: false,
      verticalAlign: 'baseline',
    }
    const style = { base, rtl, textAlign: 'start', wrap: true, maxLines: Infinity, ellipsis: false }
    paragraph.set([{ text, style: base }], style)
    element.textContent = text
    element.dir = rtl ? 'rtl' : 'ltr'
    return widths.map((width) => {
      // Without geometricPrecision, Chromium on Linux rounds each advance to a whole pixel.
      element.style.cssText = `font: ${font.weight} ${font.size}px ${font.family}; line-height: ${LINE_HEIGHT}px; width: ${width}px;
        white-space: pre-wrap; overflow-wrap: break-word; text-rendering: geometricPrecision`
      const dom = Math.round(element.offsetHeight / LINE_HEIGHT)
      return { script, text, width, dom, ours: paragraph.layout(width).lines.length }
    })
  })
}
