import { Text } from '@solid-hud/core'
import { type JSX, Show, createMemo, useContext } from '@solid-hud/core/reactive'
import { LocaleContext, type LocaleState } from './context'
import { type MessageValues, formatMessage } from './message-format'
import { type TagResults, keepTagFocus } from './tag-focus'

/** The props of `Message`. */
export interface MessageProps {
  /** Its key among the provider's `messages`. */
  id: string
  /** What its arguments stand for, and a function for each of its tags. */
  values?: MessageValues | undefined
}

/** Gives a message as a string. A tag with no value keeps its text. Reactive. */
export type Translate = (id: string, values?: MessageValues) => string

function useProvider(who: string): LocaleState {
  const state = useContext(LocaleContext)
  if (!state) throw new Error(`solid-hud: ${who} needs a <LocaleProvider> around it.`)
  return state
}

/** A translated sentence. It can stand wherever a string can. */
export function Message(props: MessageProps): JSX.Element {
  const state = useProvider('<Message>')
  // Nodes among the values are made once, and outlive a change of language.
  const values = createMemo(() => props.values ?? {})
  const worded = createMemo(() => {
    const tags: TagResults[number][] = []
    const onTag = (name: string, result: unknown): unknown => tags.push({ name, result })
    return { tags, pieces: formatMessage(state, { id: props.id, values: values(), isPlain: false, onTag }) }
  })
  keepTagFocus(() => worded().tags)
  const pieces = (): JSX.Element => worded().pieces as JSX.Element
  // Outside a `Text`, each tag's node would be a box of its own, on a line of its own.
  return (
    <Show when={worded().pieces.some((piece) => typeof piece !== 'string')} fallback={<>{pieces()}</>}>
      <Text>{pieces()}</Text>
    </Show>
  )
}

function textOf(piece: unknown): string {
  if (typeof piece === 'function') return textOf(piece())
  if (Array.isArray(piece)) return piece.map(textOf).join('')
  if (piece == null || typeof piece === 'boolean') return ''
  return (piece as { textContent?: string }).textContent ?? String(piece)
}

/** The function that gives messages as strings, for props such as `label`. */
export function useTranslate(): Translate {
  const state = useProvider('useTranslate')
  return (id, values = {}) => textOf(formatMessage(state, { id, values, isPlain: true }))
}
