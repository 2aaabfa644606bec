import { TextParagraph } from './paragraph'
import type { Span, TextEngine, TextMetrics } from './types'
import { Workspace } from './workspace'

/** Makes the text engine of one HUD. */
export function createTextEngine(metrics: TextMetrics): TextEngine {
  const space = new Workspace(metrics)
  const shared = new TextParagraph(space)
  const spans: Span[] = []
  return {
    paragraph: () => new TextParagraph(space),
    label(text, style) {
      if (text !== shared.text || style !== shared.style) {
        spans[0] ??= { text, style: style.base }
        const span = spans[0]
        span.text = text
        span.style = style.base
        shared.set(spans, style)
      }
      return shared
    },
    reset() {
      space.forgetFonts()
      shared.invalidate()
    },
  }
}
