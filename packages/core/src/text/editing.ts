import type { Rect } from '@solid-hud/nav'
import type { Runtime } from '../hud/runtime'
import type { HudNode } from '../tree/types'

/** A field's text and selection, in UTF-16 units. */
export interface EditState {
  readonly value: string
  /** The end of the selection that stays put. */
  readonly anchor: number
  readonly caret: number
  /** The range that an input method is still composing. */
  readonly composing?: readonly [start: number, end: number] | undefined
}

/** A key that went down in a field, outside any composition. */
export interface EditKey {
  /** As `KeyboardEvent.key`. The platform's shortcuts arrive as `Undo` and `Redo`. */
  readonly key: string
  readonly shift: boolean
  /** The platform's modifier for moving by word, or with Home and End, to the ends of the text. */
  readonly word: boolean
}

/** What a widget asks of the platform's text field. */
export interface EditRequest {
  /** A pointer that goes down outside this node ends the editing. */
  readonly node: HudNode
  readonly state: EditState
  readonly multiline?: boolean | undefined
  /** Turns off copying and suggestions. */
  readonly password?: boolean | undefined
  readonly readOnly?: boolean | undefined
  /** The kind of soft keyboard, as in HTML. */
  readonly inputMode?: 'text' | 'numeric' | 'decimal' | 'email' | 'url' | 'search' | 'tel' | undefined
  /** A longer paste is dropped before it is inserted, and `onRefuse` is called. */
  readonly pasteLimit: number
  /** The player changed the text or the selection. */
  onChange(state: EditState): void
  /** Returns true to keep the platform from acting on the key. */
  onKey(key: EditKey): boolean
  onRefuse(): void
  /** The editing is over, whoever ended it. */
  onEnd(): void
}

/** The platform's field, while it is open. */
export interface EditSession {
  /** Replaces its text and selection. */
  write(state: EditState): void
  /** Tells it where the caret is, in screen CSS pixels, for the window of candidates. */
  place(caret: Rect): void
  close(): void
}

/** Opens the HUD's one native field, and hides the keyboard from all actions until it closes. */
export function editText(runtime: Runtime, request: EditRequest): EditSession {
  runtime.editing?.close()
  const resume = runtime.driver.input.suspendKeyboard()
  const session = {
    node: request.node,
    write: (state: EditState): void => (runtime.editing === session ? field.write(state) : undefined),
    place: (caret: Rect): void => field.place(caret),
    close(): void {
      if (runtime.editing !== session) return
      runtime.editing = undefined
      field.close()
      resume()
      runtime.guard(request.onEnd)
    },
  }
  const field = runtime.backend.openField({
    ...request,
    onChange: (state) => runtime.guard(request.onChange, state),
    onKey: (key) => runtime.guard(request.onKey, key) ?? true,
    onEnd: session.close,
  })
  return (runtime.editing = session)
}
