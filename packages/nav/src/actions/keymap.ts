import { modifierOf } from '../devices/controls'
import { type DeviceState, stickSides } from '../devices/device-state'
import type { ActionSet, Slot } from './action-sets'

/** One way to drive a slot: a control, and the others that must be down with it. */
export interface Trigger {
  readonly slot: Slot
  /** The direction in which it pushes the action. */
  readonly side: number
  readonly control: string
  /** For each modifier, the controls of which any will do. */
  readonly modifiers: readonly (readonly string[])[]
  /** The controls whose consumption hides this one: itself, or all four sides of its stick. */
  readonly group: readonly string[]
}

/** A set's bindings in the form that a frame reads. */
export interface Keymap {
  readonly triggers: readonly Trigger[]
  /** Vectors that take the motion of the mouse or of its wheel. */
  readonly motions: readonly { readonly action: string; readonly wheel: boolean }[]
}

function eitherSide(control: string): string[] {
  return modifierOf(control) === control ? [`${control}Left`, `${control}Right`] : [control]
}

/** Expands sticks, chords and two-sided modifiers. Every action also answers to `action:<name>`. */
export function compileKeymap(set: ActionSet, bindingsOf: (slot: Slot) => readonly string[]): Keymap {
  const triggers: Trigger[] = []
  const motions: Keymap['motions'][number][] = []
  for (const slot of set.slots.values()) {
    for (const binding of [...bindingsOf(slot), `action:${slot.name}`]) {
      if (slot.kind !== 'stick') {
        const modifiers = binding.split('+').map(eitherSide)
        for (const control of modifiers.pop()!) {
          triggers.push({ slot, side: slot.side, control, modifiers, group: [control] })
        }
      } else if (binding.startsWith('mouse:')) {
        motions.push({ action: slot.action, wheel: binding === 'mouse:wheel' })
      } else {
        const group = stickSides(binding)
        group.forEach((control, side) => triggers.push({ slot, side, control, modifiers: [], group }))
      }
    }
  }
  return { triggers, motions }
}

/** Whether a trigger's modifiers are down on any of the devices, so that Shift can modify a click. */
export function modifiersHeld(
  { modifiers }: Trigger,
  devices: readonly DeviceState[],
  player: number,
): boolean {
  return modifiers.every((controls) =>
    devices.some(
      (device) => device.players.includes(player) && controls.some((control) => device.held.has(control)),
    ),
  )
}
