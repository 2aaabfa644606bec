import type { Carets, TextPosition } from '@solid-hud/core'
import type { EditKey } from '@solid-hud/nav'
import type { Editor } from './editor'

/** Moves the caret by grapheme, word, line and page. The result says whether the key was one of these. */
export function createCaretKeys(
  editor: Editor,
  view: { carets(): Carets; pageHeight(): number; isPassword(): boolean },
): (key: EditKey) => boolean {
  /** The column that a run of up and down keys keeps to, and the caret that it holds for. */
  let goal: { x: number; offset: number } | undefined

  function vertical(way: number, distance: number): TextPosition {
    const { value, caret, upstream } = editor.now
    const carets = view.carets()
    const rect = carets.caretAt(caret, upstream)
    const x = goal?.offset === caret ? goal.x : rect.x
    const found = carets.positionAt(x, way < 0 ? rect.y - distance : rect.y + rect.height + distance)
    const stayed = carets.lineOf(found.offset, found.upstream) === carets.lineOf(caret, upstream)
    goal = { x, offset: stayed ? (way < 0 ? 0 : value.length) : found.offset }
    return { offset: goal.offset, upstream: found.upstream }
  }

  /** The first or the last offset of the caret's line. */
  function lineEdge(way: number): TextPosition {
    const { value, caret, upstream } = editor.now
    const carets = view.carets()
    const line = carets.lineOf(caret, upstream)
    let offset = caret
    while (offset + way >= 0 && offset + way <= value.length && carets.lineOf(offset + way, way > 0) === line)
      offset += way
    return { offset, upstream: way > 0 }
  }

  /** Whether the text at the caret runs leftwards, so that the left arrow goes forwards. */
  function runsLeft(): boolean {
    const { value, caret } = editor.now
    const paragraph = value.slice(caret ? value.lastIndexOf('\n', caret - 1) + 1 : 0)
    return !view.isPassword() && /^[^\p{L}\n]*[\p{sc=Arabic}\p{sc=Hebrew}]/u.test(paragraph)
  }

  function target({ key, word, shift }: EditKey): TextPosition | undefined {
    const { value, anchor, caret } = editor.now
    const at = (offset: number): TextPosition => ({ offset, upstream: false })
    if (key === 'ArrowLeft' || key === 'ArrowRight') {
      const way = (key === 'ArrowLeft') === runsLeft() ? 1 : -1
      // Moving by word would tell where a password's spaces are.
      if (word)
        return at(
          view.isPassword() ? (way < 0 ? 0 : value.length) : editor.boundaries.stepWord(value, caret, way),
        )
      if (!shift && anchor !== caret) return at((way < 0 ? Math.min : Math.max)(anchor, caret))
      return at(editor.boundaries.step(value, caret, way))
    }
    if (key === 'Home' || key === 'End')
      return word ? at(key === 'End' ? value.length : 0) : lineEdge(key === 'End' ? 1 : -1)
    const upDown = /^(Arrow|Page)(Up|Down)$/.exec(key)
    return upDown
      ? vertical(upDown[2] === 'Up' ? -1 : 1, upDown[1] === 'Page' ? view.pageHeight() : 1)
      : undefined
  }

  return (key) => {
    const found = target(key)
    if (found) editor.select(key.shift ? editor.now.anchor : found.offset, found.offset, found.upstream)
    return !!found
  }
}
