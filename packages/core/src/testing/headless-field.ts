import type { EditSession, EditState, TextFieldOptions } from '@solid-hud/nav'

/** Does a native text field's part in tests. */
export class HeadlessField implements EditSession {
  private state: EditState

  constructor(
    private readonly request: TextFieldOptions,
    readonly close: () => void,
  ) {
    this.state = request.state
  }

  write(state: EditState): void {
    this.state = state
  }

  place(): void {}

  paste(text: string): void {
    if (text.length > this.request.pasteLimit) this.request.onRefuse()
    else this.insert(text)
  }

  insert(text: string, from = this.state.anchor): void {
    if (this.request.readOnly) return
    const { value, caret } = this.state
    const start = Math.min(from, caret)
    const end = start + text.length
    this.state = {
      value: value.slice(0, start) + text + value.slice(Math.max(from, caret)),
      anchor: end,
      caret: end,
    }
    this.request.onChange(this.state)
  }

  key(code: string, held: ReadonlySet<string>): void {
    const holds = (name: string): boolean => held.has(`${name}Left`) || held.has(`${name}Right`)
    const word = holds('Control')
    const shift = holds('Shift')
    const letter = /^(?:Key|Digit)(.)$/.exec(code)?.[1] ?? (code === 'Space' ? ' ' : undefined)
    const key = word && letter === 'Z' ? (shift ? 'Redo' : 'Undo') : code
    if (this.request.onKey({ key, shift, word })) return
    const { value, anchor, caret } = this.state
    if (word && letter === 'A') {
      this.state = { value, anchor: 0, caret: value.length }
      this.request.onChange(this.state)
    } else if (letter && !word) this.insert(shift ? letter : letter.toLowerCase())
    else if (code === 'Enter' && this.request.multiline) this.insert('\n')
    else if (code === 'Backspace' || code === 'Delete') {
      const found = new Intl.Segmenter().segment(value).containing(code === 'Delete' ? caret : caret - 1)
      const edge = found ? found.index + (code === 'Delete' ? found.segment.length : 0) : caret
      this.insert('', anchor === caret ? edge : anchor)
    }
  }
}
