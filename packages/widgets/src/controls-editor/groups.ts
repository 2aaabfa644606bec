import { type Input, bindingsOf } from '@solid-hud/nav'
import type { Slot } from './rebinding'

/** Some rows of a `ControlsEditor`. */
export interface ControlsGroup {
  /** The action set. */
  set: string
  /** Its heading. */
  label?: string | undefined
  /** The actions to list, or parts such as `move.up`, each with its label. All of the set's by default. */
  actions?: Readonly<Record<string, string>> | undefined
}

/** Every set, with that of menus last. */
export const allGroups = (input: Input, inWords: (name: string) => string): ControlsGroup[] =>
  [...input.sets.filter((set) => set !== 'menu'), 'menu'].map((set) => ({ set, label: inWords(set) }))

/** A group's actions. An unknown one throws. By default, the parts of a vector that only a stick drives are left out. */
export function actionsOf(input: Input, player: number, { set, actions }: ControlsGroup): string[] {
  const bindings = bindingsOf(input, player)
  if (actions) return Object.keys(actions).filter((action) => bindings.get(set, action))
  const all = bindings.actions(set)
  const hasButtons = (vector: string): boolean =>
    all.some(
      (part) =>
        part.startsWith(`${vector}.`) && bindings.defaults(set, part).length + bindings.get(set, part).length,
    )
  return all.filter((action) => {
    const vector = /^(.+)\.(up|down|left|right)$/.exec(action)?.[1]
    return !vector || !bindings.defaults(set, vector).length || hasButtons(vector)
  })
}

export function labelOf(groups: readonly ControlsGroup[], { set, action }: Slot): string | undefined {
  const group = groups.find((each) => each.set === set && Object.hasOwn(each.actions ?? {}, action))
  return group?.actions![action]
}
