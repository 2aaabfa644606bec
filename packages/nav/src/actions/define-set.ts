import { checkBinding } from '../devices/controls'
import { engineOf } from '../input/engine-of'
import type { ActionSetHandle, Input } from '../input/types'
import { slotsOf } from './action-sets'
import { needPointerLock } from './pointer-lock'
import type { ActionDefinition, ActionSetDefinition } from './types'

/** Declares an action set, or replaces the one of that name. */
export function defineActionSet<Name extends string>(
  input: Input,
  name: string,
  definition: ActionSetDefinition<Name>,
): ActionSetHandle<Name> {
  const engine = engineOf(input)
  for (const [action, declared] of Object.entries<ActionDefinition>(definition.actions)) {
    for (const { defaults, kind } of slotsOf(action, declared))
      for (const binding of defaults) checkBinding(binding, kind === 'stick')
  }
  engine.sets.define(name, definition)
  if (definition.pointerLock) needPointerLock(engine)
  engine.restack()
  for (const { editor, index } of engine.players) {
    // Bindings that were imported before the set existed can be checked only now.
    if (editor) editor.import(editor.export({ changedOnly: true }))
    else engine.events.emit('bindings', { player: index })
  }
  return { name, action: input.action, activate: (player) => input.switchSet(name, player) }
}
