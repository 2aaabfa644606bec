import { type JSX, createContext, provide } from '@solid-hud/core/reactive'
import type { OnScreenLayout } from './keyboard-layouts'
import type { OnScreenKeyboardProps } from './on-screen-keyboard'

/** What a platform's keyboard is asked for. */
export interface KeyboardRequest {
  /** The field's text, to start from. */
  readonly value: string
  /** The field's accessible label, or else its placeholder. */
  readonly title: string | undefined
  /** Whether the text may have line breaks. */
  readonly multiline: boolean
  /** Whether the text should be hidden as it is typed. */
  readonly password: boolean
  /** The most UTF-16 units that the field takes, if it has a limit. */
  readonly maxLength: number | undefined
  /** The kind of keyboard, as in HTML: `numeric`, `email` and so on. */
  readonly inputMode: string | undefined
  /** The player who is typing, from 0. */
  readonly player: number
}

/** The props of `KeyboardProvider`. */
export interface KeyboardProviderProps {
  /** The keys to show. The layout of the player's keyboard by default. */
  layout?: OnScreenLayout | undefined
  /** The words on the keys, to translate them. */
  labels?: OnScreenKeyboardProps['labels']
  /**
   * Opens a platform's own keyboard. Resolve to the text, or to `undefined` if the player backed out.
   * If it returns no promise, or fails, `OnScreenKeyboard` opens.
   */
  open?: ((request: KeyboardRequest) => Promise<string | undefined> | undefined) | undefined
  /** The components that it serves. */
  children?: JSX.Element
}

export const KeyboardContext = /* @__PURE__ */ createContext<KeyboardProviderProps>()

/** Chooses how the text fields inside it are typed in with a pad. */
export function KeyboardProvider(props: KeyboardProviderProps): JSX.Element {
  return provide(KeyboardContext, props, () => props.children)
}
