import { HYPHEN_CODE, SOFT_HYPHEN, SPACE_CODE, TAB } from './codes'
import type { Content } from './content'
import { drawnText, fitRun } from './units'
import { BREAK, HANGS, HARD, SHAPED, UNIT, type Workspace } from './workspace'

const TAB_SPACES = 8

/**
 * The end of the line that begins at `start`, past its trailing spaces and newline. With `anywhere`, words
 * are not kept whole, and the line may be empty.
 */
export function breakLine(
  space: Workspace,
  content: Content,
  start: number,
  room: number,
  anywhere: boolean,
): number {
  const { flags, ends, advances, kerns } = space
  const { text } = content
  let x = 0
  let lastBreak = start
  for (let i = start; i < text.length; i = ends[i]!) {
    const flag = flags[i]!
    if (flag & HARD) return ends[i]!
    if (i > start) {
      if (flag & BREAK && !anywhere) {
        const hyphen =
          text.charCodeAt(i - 1) === SOFT_HYPHEN ? fontAt(space, content, i - 1).char(HYPHEN_CODE) : 0
        if (!hyphen || x + hyphen <= room) lastBreak = i
      }
      x += kerns[i]!
    }
    if (flag & HANGS) {
      if (text.charCodeAt(i) === TAB) {
        const gap = space.measure(content.style.base.font).char(SPACE_CODE)
        const stop = gap * TAB_SPACES
        advances[i] = stop && stop * (Math.floor((x + gap / 2) / stop) + 1) - x
      }
    } else if (x + advances[i]! > room && advances[i]) {
      if (lastBreak > start) return lastBreak
      if (flag & SHAPED) splitRun(space, content, i, room - x)
      if (x + advances[i]! > room && (i > start || anywhere)) return i
    }
    x += advances[i]!
  }
  return text.length
}

/** The measurements of the font of the unit at `offset`. */
export function fontAt(space: Workspace, content: Content, offset: number): ReturnType<Workspace['measure']> {
  return space.measure(content.runs[space.spans[offset]!]!.style.font)
}

/** Makes two units of a shaped run that is wider than `room`. */
function splitRun(space: Workspace, content: Content, start: number, room: number): void {
  const { flags, ends, spans, advances, kerns, levels } = space
  const { text } = content
  const font = fontAt(space, content, start)
  const end = ends[start]!
  const cut = fitRun(space, text, font, start, end, room)
  if (cut === end) return
  flags[cut]! |= UNIT | SHAPED
  ends[start] = cut
  ends[cut] = end
  spans[cut] = spans[start]!
  levels[cut] = levels[start]!
  kerns[cut] = 0
  advances[start] = font.run(drawnText(text, start, cut))
  advances[cut] = font.run(drawnText(text, cut, end))
}
