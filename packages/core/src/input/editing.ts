import {
  type EditSession,
  type EditState,
  type Rect,
  type TextFieldOptions,
  openTextField,
} from '@solid-hud/nav'
import type { Node } from '../node/node'
import type { HudNode } from '../contract/node'

/** What a widget asks of the platform's text field. */
export interface EditRequest extends TextFieldOptions {
  /** A pointer that goes down outside this node ends the editing. */
  readonly node: HudNode
}

/** Opens the HUD's one native field, closing any other, and hides the keyboard from all actions until it closes. */
export function editText(request: EditRequest): EditSession {
  const { runtime } = request.node as Node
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
  const options: TextFieldOptions = {
    label: request.node.accessible?.label,
    ...request,
    onChange: (state) => runtime.guard(request.onChange, state),
    onKey: (key) => runtime.guard(request.onKey, key) ?? true,
    onEnd: session.close,
  }
  const { textEntry } = runtime.backend
  const field =
    typeof textEntry === 'function'
      ? textEntry(options)
      : openTextField(textEntry, options, () => runtime.screen.width * runtime.screen.scale)
  return (runtime.editing = session)
}
