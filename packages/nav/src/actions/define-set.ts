import { checkBinding } from '../devices/controls'
import type { Engine } from '../input/engine'
import type { ActionSetName } from '../input/types'
import { slotsOf } from './action-sets'
import type { ActionDefinition, ActionSetDefinition } from './types'

/** Declares an action set, or replaces the one of that name. */
export function defineActionSet<Name extends string>(
  engine: Engine,
  name: string,
  definition: ActionSetDefinition<Name>,
): void {
  for (const [action, declared] of Object.entries<ActionDefinition>(definition.actions)) {
    for (const { defaults, kind } of slotsOf(action, declared))
      for (const binding of defaults) checkBinding(binding, kind === 'stick')
  }
  engine.sets.define(name, definition)
  engine.restack()
  for (const { editor, index } of engine.players) {
    // Bindings that were imported before the set existed can be checked only now.
    if (editor) editor.import(editor.export({ changedOnly: true }))
    else engine.events.emit('bindings', { player: index })
  }
}

/** Changes whether a set locks the pointer. */
export function setPointerLock(engine: Engine, name: ActionSetName, locked: boolean): void {
  const set = engine.sets.get(name)
  set.pointerLock = locked
  for (const player of engine.players) {
    if (player.set === set) engine.events.emit('actionSet', { player: player.index, name })
  }
}
