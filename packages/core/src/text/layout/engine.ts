import { TextParagraph } from './paragraph'
import type { TextEngine, TextMetrics } from './types'
import { Workspace } from './workspace'

/** Makes the text engine of one HUD. */
export function createTextEngine(metrics: TextMetrics): TextEngine {
  const space = new Workspace(metrics)
  return {
    paragraph: () => new TextParagraph(space),
    reset: () => space.forgetFonts(),
  }
}
