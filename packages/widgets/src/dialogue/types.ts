import type { GlyphEffect, ImageSource } from '@solid-hud/core'
import type { WidgetProps } from '../authoring/parts'
import type { TypingProps } from '../text/typing'
import type { Speech } from './speech'

/** An answer that the player may give. */
export interface DialogueChoice {
  /** The answer's words, in any form that a line's text takes. */
  readonly text: Speech['text']
  /** The id of its node. */
  readonly id?: string | undefined
  /** Shows it, and refuses it. */
  readonly disabled?: boolean | undefined
}

/** One turn of a conversation. */
export interface DialogueLine extends Speech {
  /** Lines with one id are one line, perhaps in other words. With none, each object is a new line. */
  readonly id?: string | number | undefined
  /** A picture of the speaker, fitted into a square beside the text. */
  readonly portrait?: ImageSource | undefined
  /** They show once the last page has been typed. */
  readonly choices?: readonly DialogueChoice[] | undefined
}

export type DialoguePart = 'box' | 'portrait' | 'speaker' | 'page' | 'more' | 'choices' | 'choice' | 'history'

/** The props of `Dialogue`. */
export interface DialogueProps
  extends WidgetProps<DialoguePart, { readonly line: DialogueLine }>, TypingProps {
  /** What is being said. With none, the dialogue is closed. */
  line: DialogueLine | undefined
  /** The player has read a line that has no choices, and wants the next. */
  onNext?: (() => void) | undefined
  /** The player picked the choice with this index. */
  onChoose?: ((index: number, player: number) => void) | undefined
  /** The player asked to leave, with `cancel`. Without this, they cannot. */
  onClose?: (() => void) | undefined
  /** How many rows of text a page has, where the screen has room; 3 by default. */
  rows?: number | undefined
  /** What moves each glyph of every line, such as `fade`. */
  effect?: GlyphEffect | undefined
  /** How many lines the history keeps; 100 by default. With 0 it has no button. */
  history?: number | undefined
  /** The only player whom it holds. The player whose scope it is in by default, or else everyone. */
  player?: number | undefined
}
