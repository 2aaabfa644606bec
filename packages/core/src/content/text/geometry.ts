import type { Node } from '../../node/node'
import type { HudNode } from '../../contract/node'
import { type Carets, createCarets } from '../../typeset/carets'
import { TextContent } from './text-content'

/** Caret and selection geometry of a `Text` as of the last layout, measured from inside its padding. */
export function textGeometry(text: HudNode): Carets {
  const { content } = text as Node
  if (!(content instanceof TextContent))
    throw new Error('solid-hud: textGeometry needs the node of a <Text>.')
  const carets = createCarets(content.paragraph())
  // Measuring leaves the paragraph at whichever width Yoga asked about last.
  const fresh = (): Carets => {
    content.lines()
    return carets
  }
  return {
    lineOf: (...place) => fresh().lineOf(...place),
    caretAt: (...place) => fresh().caretAt(...place),
    positionAt: (x, y) => fresh().positionAt(x, y),
    rangeRects: (from, to) => fresh().rangeRects(from, to),
  }
}
