import { SPACE_CODE, isDigit, isPrintableAscii } from './codes'
import type { Content, OwnLine } from './content'
import { writePiece } from './place-line'
import type { Workspace } from './workspace'

/**
 * Most of a HUD's text is printable ASCII in one style that fits on a line, which needs no search for graphemes
 * or breaks. This places such a text as the general steps would, and returns false for any other.
 */
export function placePlainLine(space: Workspace, content: Content, line: OwnLine, room: number): boolean {
  const { text, runs, style } = content
  const endsInInk = text.charCodeAt(text.length - 1) > SPACE_CODE
  if (runs.length !== 1 || style.rtl || !endsInInk) return false
  const { font, letterSpacing, tabular } = runs[0]!.style
  const measure = space.measure(font)
  let count = 0
  let previous = 0
  let x = 0
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i)
    if (!isPrintableAscii(code)) return false
    const width = measure.char(code)
    const isTabular = tabular && isDigit(code)
    const cell = isTabular ? measure.digit() : width
    if (previous && !isTabular) x += measure.kerning(previous, code)
    if (code !== SPACE_CODE)
      writePiece(line.pieces, count++, text[i]!, 0, i, i + 1, x + (cell - width) / 2, width, false)
    x += cell + letterSpacing
    if (x > room) return false
    previous = isTabular ? 0 : code
  }
  if (line.pieces.length !== count) line.pieces.length = count
  line.start = 0
  line.y = 0
  line.end = text.length
  line.width = Math.max(0, x)
  return true
}
