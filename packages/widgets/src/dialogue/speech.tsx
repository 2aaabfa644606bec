import type { Color } from '@solid-hud/core'
import { type JSX, createMemo, untrack } from '@solid-hud/core/reactive'
import { RichText } from '../text/rich-text'
import type { TextToken } from '../text/tokens'

/** What someone says, in a `Dialogue` or in `Subtitles`. A field may be a getter, and so follow the language. */
export interface Speech {
  /** A string, which is never parsed, or tokens, or a function that makes inline content such as a `Message`. */
  readonly text: string | readonly TextToken[] | (() => JSX.Element)
  /** The name that is shown with the text. */
  readonly speaker?: string | undefined
  /** The colour of the speaker's name; the theme's `accent` by default. */
  readonly color?: Color | undefined
}

/** The words of a speech, as inline content for a `Text`. */
export function SpeechWords(props: { speech: Speech }): JSX.Element {
  const text = createMemo(() => props.speech.text)
  return createMemo(() => {
    const given = text()
    if (typeof given === 'function') return given()
    return Array.isArray(given) ? untrack(() => <RichText tokens={given} />) : given
  }) as unknown as JSX.Element
}
