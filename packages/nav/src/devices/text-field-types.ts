import type { Rect } from '../focus/types'

/** A field's text and selection, in UTF-16 units. */
export interface EditState {
  /** The whole text. */
  readonly value: string
  /** The end of the selection that stays put. */
  readonly anchor: number
  /** The end of the selection that moves. With nothing selected, it equals `anchor`. */
  readonly caret: number
  /** The range that an input method is still composing. */
  readonly composing?: readonly [start: number, end: number] | undefined
}

/** A key that went down in a field, outside any composition. */
export interface EditKey {
  /** As `KeyboardEvent.key`. The platform's shortcuts arrive as `Undo` and `Redo`. */
  readonly key: string
  /** Whether Shift is held. */
  readonly shift: boolean
  /** The platform's modifier for moving by word, or with Home and End, to the ends of the text. */
  readonly word: boolean
}

/** What is asked of the platform's text field. */
export interface TextFieldOptions {
  /** Its name for screen readers. */
  readonly label?: string | undefined
  /** The text and the selection to start with. */
  readonly state: EditState
  /** Lets the text have line breaks. False by default. */
  readonly multiline?: boolean | undefined
  /** Turns off copying and suggestions. */
  readonly password?: boolean | undefined
  /** Lets the player select the text, and not change it. False by default. */
  readonly readOnly?: boolean | undefined
  /** The kind of soft keyboard, as in HTML. */
  readonly inputMode?: 'text' | 'numeric' | 'decimal' | 'email' | 'url' | 'search' | 'tel' | undefined
  /** A longer paste is dropped before it is inserted, and `onRefuse` is called. */
  readonly pasteLimit: number
  /** The player changed the text or the selection. */
  onChange(state: EditState): void
  /** Returns true to keep the platform from acting on the key. */
  onKey(key: EditKey): boolean
  /** A paste was dropped for being longer than `pasteLimit`. */
  onRefuse(): void
  /** The editing is over, whoever ended it. */
  onEnd(): void
}

/** The platform's field, while it is open. */
export interface EditSession {
  /** Replaces its text and selection. */
  write(state: EditState): void
  /** Tells it where the caret is, in the game's screen pixels, for the window of candidates. */
  place(caret: Rect): void
  /** Ends the editing. */
  close(): void
}
