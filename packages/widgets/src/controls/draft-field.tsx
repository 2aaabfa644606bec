import { type HudNode, useHud } from '@solid-hud/core'
import { type JSX, createSignal, split } from '@solid-hud/core/reactive'
import type { FieldProps, TextHandle } from '../text/field-types'
import { TextInput } from '../text/text-input'

interface DraftFieldProps extends FieldProps {
  /** Shown while the player is not typing. */
  text: string
  /** The editing ended on other text. Returns false to refuse it. */
  commit(typed: string): boolean
}

/** A field whose text counts only once the editing ends, since half a number or a colour means nothing. */
export function DraftField(props: DraftFieldProps): JSX.Element {
  const hud = useHud()
  const [draft, setDraft] = createSignal<string>()
  let node!: HudNode
  let handle!: TextHandle
  return (
    <TextInput
      {...split(props, ['text', 'commit'])[1]}
      ref={node}
      handle={(given) => {
        handle = given
        props.handle?.(given)
      }}
      // Typing replaces the value, which is what a short field is opened for.
      onEditStart={() => handle.select(0, props.text.length)}
      value={draft() ?? props.text}
      onChange={setDraft}
      onEditEnd={(typed) => {
        if (draft() !== undefined && !props.commit(typed)) hud.feedback('refuse', node)
        setDraft(undefined)
      }}
    />
  )
}
