export type { FieldProps, TextHandle } from './field-types'
export type { OnScreenLayout } from './keyboard-layouts'
export { KeyboardProvider, type KeyboardProviderProps, type KeyboardRequest } from './keyboard-provider'
export { OnScreenKeyboard, type OnScreenKeyboardProps } from './on-screen-keyboard'
export { RichText, type RichTextProps } from './rich-text'
export {
  RichTextEditor,
  type RichTextEditorProps,
  TextArea,
  type TextAreaProps,
  TextInput,
  type TextInputProps,
} from './text-input'
export type { TextToken } from './tokens'
export { Typewriter, type TypewriterProps } from './typewriter'
export { TypingPace, type TypingPaceProps } from './typing-pace'
