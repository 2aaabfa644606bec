import type { EditSession } from '@solid-hud/nav'
import { runtimeOf } from '../frame/context'
import type { EditRequest } from '../input/editing'

/** Opens the HUD's one native field, closing any other, and hides the keyboard from all actions until it closes. */
export function editText(request: EditRequest): EditSession {
  return runtimeOf(request.node).editing.open(request)
}
