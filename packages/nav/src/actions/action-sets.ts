import { LEFT, RIGHT } from '../common/directions'
import { DIRECTIONS } from '../focus/geometry'
import { checkName, unknownName } from '../input/names'
import { GESTURE_MS } from './gestures'
import type { ActionDefinition, ActionSetDefinition, Gesture } from './types'

/** Something that can be bound: an action, or a part of an axis or a vector. */
export interface Slot {
  readonly name: string
  readonly action: string
  readonly kind: 'button' | 'toggle' | 'stick' | 'part'
  /** For a part, the direction in which it pushes. */
  readonly side: number
  readonly repeat: boolean
  readonly defaults: readonly string[]
  /** What a button waits for, if not for a plain press, and the time that goes with that. */
  readonly gesture?: Gesture
  readonly durationMs: number
}

/** A declared set. */
export interface ActionSet {
  readonly name: string
  readonly slots: ReadonlyMap<string, Slot>
  /** Whether it has `affirm`, and so works the interface. */
  readonly isForMenus: boolean
  pointerLock: boolean
}

export function slotsOf(action: string, definition: ActionDefinition): Slot[] {
  const slot = (
    name: string,
    kind: Slot['kind'],
    defaults: readonly string[] = [],
    side = RIGHT,
    repeat = false,
  ): Slot => ({ name, action, kind, defaults, side, repeat, durationMs: 0 })
  if ('length' in definition) return [slot(action, 'button', definition)]
  if (definition.type === 'axis') {
    return [
      slot(`${action}.negative`, 'part', definition.negative, LEFT),
      slot(`${action}.positive`, 'part', definition.positive),
    ]
  }
  if (definition.type === 'vector') {
    const parts = (['up', 'down', 'left', 'right'] as const).map((part) =>
      slot(`${action}.${part}`, 'part', definition[part], DIRECTIONS.indexOf(part)),
    )
    return [slot(action, 'stick', definition.bindings), ...parts]
  }
  const { type = 'button', bindings, repeat } = definition
  if (type === 'button' || type === 'toggle') return [slot(action, type, bindings, RIGHT, repeat)]
  checkName('type of action', type, ['button', 'toggle', 'axis', 'vector', ...Object.keys(GESTURE_MS)])
  const { durationMs = GESTURE_MS[type] } = definition
  if (!(durationMs > 0 && durationMs < Infinity))
    throw new Error(`solid-hud: The durationMs of "${action}" must be above 0, not ${durationMs}.`)
  return [{ ...slot(action, 'button', bindings, RIGHT, repeat), gesture: type, durationMs }]
}

/** Every declared set, by name. */
export class ActionSets {
  readonly all = new Map<string, ActionSet>()
  private readonly actions = new Set<string>()

  define(name: string, { actions, pointerLock = false }: ActionSetDefinition): void {
    const slots = Object.entries(actions).flatMap(([action, definition]) => slotsOf(action, definition))
    const byName = new Map(slots.map((slot) => [slot.name, slot]))
    this.all.set(name, { name, pointerLock, slots: byName, isForMenus: byName.has('affirm') })
    for (const slot of slots) this.actions.add(slot.action)
  }

  get(name: string): ActionSet {
    const set = this.all.get(name)
    if (!set) throw unknownName('action set', name, this.all.keys())
    return set
  }

  checkAction(name: string): void {
    if (!this.actions.has(name)) throw unknownName('action', name, this.actions)
  }
}
