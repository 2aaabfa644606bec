import { $PROXY, type JSX } from '@solid-hud/core/reactive'
import { type ValueProps, createValue } from '../authoring/value'
import { type FieldKind, createField } from './field'
import type { FieldProps } from './field-types'
import type { TextToken } from './tokens'

/** The props of `TextInput`. */
export interface TextInputProps extends FieldProps, ValueProps<string> {
  /** Shows bullets, and cannot be copied from. False by default. */
  password?: boolean | undefined
}

/** The props of `TextArea`. */
export interface TextAreaProps extends FieldProps, ValueProps<string> {
  /** How many lines high it is; 4 by default. */
  rows?: number | undefined
}

/** The props of `RichTextEditor`. */
export interface RichTextEditorProps extends FieldProps, ValueProps<readonly TextToken[]> {
  /** How many lines high it is; 4 by default. With 1, Enter submits. */
  rows?: number | undefined
}

/** Joins an editor to a value of some type, held by the game or by the widget. */
function bindValue<T>(
  props: ValueProps<T>,
  empty: T,
  toTokens: (value: T) => readonly TextToken[],
  fromTokens: (tokens: readonly TextToken[], text: string) => T,
): Pick<FieldKind, 'correctionFor' | 'onChange'> {
  const [value, change] = createValue(props, empty)
  return {
    correctionFor(editor) {
      const given = value()
      const { tokens, value: text } = editor.now
      return given === fromTokens(tokens, text) ? undefined : toTokens(given)
    },
    onChange: (tokens, text) => change(fromTokens(tokens, text)),
  }
}

const bindString = (props: ValueProps<string>): ReturnType<typeof bindValue> =>
  bindValue(
    props,
    '',
    (text) => [{ text: String(text ?? '') }],
    (_, text) => text,
  )

/**
 * Lets the player type one line of text. With a pad, it opens an on-screen keyboard.
 *
 * @example
 * ```tsx
 * <TextInput placeholder="Your name" maxLength={16} onSubmit={setName} />
 * ```
 */
export function TextInput(props: TextInputProps): JSX.Element {
  return createField(props, {
    name: 'TextInput',
    ...bindString(props),
    get password() {
      return props.password
    },
  })
}

/** Lets the player type several lines of text. With a pad, it opens an on-screen keyboard. */
export function TextArea(props: TextAreaProps): JSX.Element {
  return createField(props, {
    name: 'TextArea',
    ...bindString(props),
    get rows() {
      return props.rows ?? 4
    },
  })
}

/** A store changes in place. Copying its tokens tracks them, and keeps the history of edits as it was. */
const snapshot = (tokens: readonly TextToken[]): readonly TextToken[] =>
  $PROXY in tokens ? (tokens as readonly TextToken[]).map((token) => ({ ...token })) : tokens

/**
 * Lets the player edit styled text with objects in it, as a list of tokens. Typing takes the style of the text before
 * it.
 */
export function RichTextEditor(props: RichTextEditorProps): JSX.Element {
  return createField(props, {
    name: 'RichTextEditor',
    ...bindValue(props, [], snapshot, (tokens) => tokens),
    get rows() {
      return props.rows === 1 ? undefined : (props.rows ?? 4)
    },
  })
}
