import {
  type EditSession,
  type EditState,
  type Rect,
  type TextFieldOptions,
  openTextField,
} from '@solid-hud/nav'
import type { HudNode } from '../contract/node'
import { drive } from '../reactive/index'
import type { Node } from '../node/node'
import type { InputHost } from './host'
import { ownerOf } from './players'

/** What a widget asks of the platform's text field. */
export interface EditRequest extends TextFieldOptions {
  /** A pointer that goes down outside this node ends the editing. */
  readonly node: HudNode
}

/** The one native text field of a HUD. */
export class Editing {
  private current: { readonly node: HudNode; readonly session: EditSession } | undefined

  constructor(private readonly host: InputHost) {}

  /** Opens the field, closing any other, and hides the keyboard from all actions until it closes. */
  open(request: EditRequest): EditSession {
    const { host } = this
    this.close()
    const resumeKeyboard = host.driver.input.suspendKeyboard()
    const isOpen = (): boolean => this.current?.session === session
    const session: EditSession = {
      write(state: EditState): void {
        if (isOpen()) field.write(state)
      },
      place: (caret: Rect): void => field.place(caret),
      close: (): void => {
        if (!isOpen()) return
        this.current = undefined
        field.close()
        resumeKeyboard()
        host.guard(request.onEnd)
      },
    }
    const field = this.openField({
      label: request.node.accessible?.label,
      ...request,
      onChange: (state) => drive(() => host.guard(request.onChange, state)),
      onKey: (key) => drive(() => host.guard(request.onKey, key)) ?? true,
      onEnd: session.close,
    })
    this.current = { node: request.node, session }
    return session
  }

  close(): void {
    this.current?.session.close()
  }

  /** A player's pointer went down on a node, or on the game. It leaves an edit in another player's scope alone. */
  closeUnlessIn(node: HudNode | undefined, player: number): void {
    const field = this.current?.node
    if (!field || field.contains(node)) return
    const isAnothers = node && (ownerOf(field as Node) ?? player) !== player
    if (!isAnothers) this.close()
  }

  private openField(options: TextFieldOptions): EditSession {
    const { host } = this
    const { textEntry } = host.backend
    if (typeof textEntry === 'function') return textEntry(options)
    return openTextField(textEntry, options, () => host.screen.width * host.screen.scale)
  }
}
