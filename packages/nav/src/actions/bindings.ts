import { checkBinding, modifierOf } from '../devices/controls'
import { stickSides } from '../devices/device-state'
import type { Engine } from '../input/engine'
import { unknownName } from '../input/names'
import type { ActionSets, Slot } from './action-sets'
import type { Player } from './player'
import type { Bindings, BindingsData } from './types'

const MOST_BINDINGS = 16
const MOST_ENTRIES = 1000

function entriesOf(value: unknown): [string, unknown][] | undefined {
  return value && typeof value === 'object' && !Array.isArray(value) ? Object.entries(value) : undefined
}

function collide(a: string, b: string): boolean {
  return a === b || modifierOf(a) === b || stickSides(a).includes(b)
}

/** What can be bound under a name. It throws for an unknown one. */
export function slotOf(sets: ActionSets, set: string, name: string): Slot {
  const { slots } = sets.get(set)
  const slot = slots.get(name)
  if (!slot) throw unknownName(`${set} action`, name, slots.keys())
  return slot
}

/** A player's bindings: the same object each time. */
export function bindingsOf(engine: Engine, index?: number): Bindings {
  const player = engine.player(index)
  player.editor ??= createBindings(engine, player)
  return player.editor
}

function createBindings({ sets, events }: Engine, player: Player): Bindings {
  const { changes } = player

  function onChange(): void {
    player.invalidate()
    events.emit('bindings', { player: player.index })
  }

  function store(set: string, action: string, bindings: readonly string[]): void {
    changes.set(set, (changes.get(set) ?? new Map()).set(action, [...new Set(bindings)]))
  }

  function checkList(list: unknown): asserts list is unknown[] {
    if (!Array.isArray(list) || list.length > MOST_BINDINGS) {
      throw new Error(`solid-hud: Expected a list of at most ${MOST_BINDINGS} bindings.`)
    }
  }

  function get(set: string, action: string): readonly string[] {
    const { defaults } = slotOf(sets, set, action)
    return changes.get(set)?.get(action) ?? defaults
  }

  function importAction(
    set: string,
    action: string,
    list: unknown,
    attempt: (check: () => void) => boolean,
  ): void {
    if (!attempt(() => checkList(list))) return
    const bindings = list as string[]
    if (!attempt(() => slotOf(sets, set, action))) {
      return store(
        set,
        action,
        bindings.filter((binding) => typeof binding === 'string'),
      )
    }
    const { kind, defaults } = slotOf(sets, set, action)
    const good = bindings.filter((binding) => attempt(() => checkBinding(binding, kind === 'stick')))
    // A typo in the only binding must not leave the action with none.
    if ((good.length || !bindings.length) && good.join() !== defaults.join()) store(set, action, good)
  }

  const actions = (set: string): string[] => [...sets.get(set).slots.keys()]

  return {
    get,
    actions,
    defaults: (set, action) => slotOf(sets, set, action).defaults,
    gesture: (set, action) => slotOf(sets, set, action).gesture,

    set(set, action, bindings) {
      const { kind, defaults } = slotOf(sets, set, action)
      checkList(bindings)
      for (const binding of bindings) checkBinding(binding, kind === 'stick')
      if (bindings.join() === defaults.join()) changes.get(set)?.delete(action)
      else store(set, action, bindings)
      onChange()
    },

    conflicts(set, action, binding) {
      const sharedByDefault = (name: string): boolean => slotOf(sets, set, name).defaults.includes(binding)
      const isDefault = sharedByDefault(action)
      const { gesture } = slotOf(sets, set, action)
      const isToldApart = (other: Slot): boolean => !!gesture && !!other.gesture && gesture !== other.gesture
      return actions(set).filter(
        (other) =>
          other !== action &&
          !isToldApart(slotOf(sets, set, other)) &&
          !(isDefault && sharedByDefault(other)) &&
          get(set, other).some((bound) => collide(bound, binding) || collide(binding, bound)),
      )
    },

    reset(set, action) {
      if (set === undefined) changes.clear()
      else if (action === undefined) changes.delete(sets.get(set).name)
      else changes.get(set)?.delete(slotOf(sets, set, action).name)
      onChange()
    },

    export({ changedOnly = false } = {}): BindingsData {
      const names = new Set([...(changedOnly ? [] : sets.all.keys()), ...changes.keys()])
      return Object.fromEntries(
        [...names].flatMap((set) => {
          const slots = changedOnly ? [] : [...(sets.all.get(set)?.slots.values() ?? [])]
          const entries = [
            ...slots.map((slot) => [slot.name, slot.defaults] as const),
            ...(changes.get(set) ?? []),
          ]
          return entries.length
            ? [[set, Object.fromEntries(entries.map(([name, list]) => [name, [...list]]))]]
            : []
        }),
      )
    },

    import(data) {
      const groups = entriesOf(data)?.map(([set, group]) => [set, entriesOf(group)] as const)
      if (!groups || groups.reduce((sum, [, group]) => sum + (group?.length || 1), 0) > MOST_ENTRIES) {
        return {
          ok: false,
          problems: [`Expected an object of action sets, with at most ${MOST_ENTRIES} actions.`],
        }
      }
      const problems: string[] = []
      changes.clear()
      for (const [set, group] of groups) {
        if (!group) problems.push(`${set}: Expected an object of actions.`)
        for (const [action, list] of group ?? []) {
          importAction(set, action, list, (check) => {
            try {
              check()
              return true
            } catch (error) {
              problems.push(`${set}.${action}: ${(error as Error).message.replace('solid-hud: ', '')}`)
              return false
            }
          })
        }
      }
      onChange()
      return { ok: !problems.length, problems }
    },
  }
}
