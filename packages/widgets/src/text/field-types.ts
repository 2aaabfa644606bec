import type { EditRequest } from '@solid-hud/core'
import type { WidgetProps } from '../authoring/parts'
import type { FieldPart } from './editor-view'
import type { TextToken } from './tokens'

/** Reads and drives a text field. Offsets are UTF-16 units, and an inline object counts as one. */
export interface TextHandle {
  /** Reactive. */
  readonly tokens: readonly TextToken[]
  /** Reactive. */
  readonly selection: { readonly start: number; readonly end: number }
  /** Reactive. */
  readonly isEditing: boolean
  /** Focuses the field and starts editing, in the way that suits the player's device. */
  edit(player?: number): void
  /** Ends the editing. */
  stop(): void
  /** Selects a range. Without `end`, it puts the caret at `start`. */
  select(start: number, end?: number): void
  /** Replaces a range, as one step of undo. */
  replace(start: number, end: number, content: string | readonly TextToken[]): void
  /** Takes back the last edit, if there is one. */
  undo(): void
  /** Makes again the edit that was last taken back, if there is one. */
  redo(): void
}

/** What all text fields accept. */
export interface FieldProps extends WidgetProps<FieldPart, TextHandle> {
  /** Shown while it is empty. */
  placeholder?: string | undefined
  /** The most UTF-16 units that the player can enter. No grapheme is split to fit. */
  maxLength?: number | undefined
  /** A pattern that each typed grapheme must match, or a function that returns what to insert. */
  filter?: RegExp | ((inserted: string) => string) | undefined
  /** Lets the player select and copy, but not change. False by default. */
  readOnly?: boolean | undefined
  /** The kind of soft or on-screen keyboard. */
  inputMode?: EditRequest['inputMode']
  /** Receives an object that starts and stops the editing, selects, replaces, undoes and redoes. */
  handle?: ((handle: TextHandle) => void) | undefined
  /** Enter, or Done on a pad. With several lines it is Control and Enter. */
  onSubmit?: ((value: string) => void) | undefined
  /** A key went down while editing, named as in `KeyboardEvent.key`. Return true to consume it. */
  onKey?: ((key: string) => boolean | void) | undefined
  /** The player has begun to edit it. */
  onEditStart?: (() => void) | undefined
  /** The editing ended, for any reason. */
  onEditEnd?: ((value: string) => void) | undefined
}
