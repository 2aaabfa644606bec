import { PAD_BUTTONS, type PadButton, swapFace } from '../devices/controls'
import type { Device, GamepadDevice, GamepadFamily } from '../devices/types'
import type { ActionName, Input } from '../input/types'
import { keyLabel, spaced } from './key-labels'

/** The legends of a standard pad's first twelve buttons. */
const PAD_LEGENDS: Record<GamepadFamily, string> = {
  xbox: 'A B X Y LB RB LT RT View Menu LS RS',
  playstation: '✕ ○ □ △ L1 R1 L2 R2 Share Options L3 R3',
  nintendo: 'B A Y X L R ZL ZR − + LS RS',
  steam: 'A B X Y L1 R1 L2 R2 View Menu L3 R3',
  logitech: 'A B X Y LB RB LT RT Back Start LS RS',
  generic: 'A B X Y L1 R1 L2 R2 Select Start L3 R3',
}

const MOUSE_LABELS: Record<string, string> = {
  left: 'Left Click',
  right: 'Right Click',
  middle: 'Middle Click',
  back: 'Mouse 4',
  forward: 'Mouse 5',
  move: 'Mouse',
}

/** One way to trigger an action, ready to draw. */
export interface Prompt {
  /** The binding as stored. */
  readonly binding: string
  /** The whole binding as text, such as `Shift + Tab`. */
  readonly label: string
  /** Each control of the chord, modifiers first. */
  readonly controls: readonly { readonly control: string; readonly label: string }[]
  /** Whose glyphs to draw, for a pad's controls. */
  readonly family: GamepadFamily
}

function controlLabel(input: Input, control: string, family: GamepadFamily): string {
  const [kind, name = ''] = control.split(':')
  if (kind === 'key') return keyLabel(input.keyboard, name)
  if (kind === 'mouse') return MOUSE_LABELS[name] ?? spaced(name)
  const isSwapped = family === 'nintendo' && input.gamepadOptions.nintendoButtons === 'label'
  const button = name as PadButton
  const index = kind === 'pad' ? PAD_BUTTONS.indexOf(isSwapped ? swapFace(button) : button) : -1
  return (
    PAD_LEGENDS[family].split(' ')[index] ??
    spaced(name)
      .replace('Dpad', 'D-pad')
      .replace(/ ?Plus$/, '+')
      .replace(/ ?Minus$/, '−')
  )
}

/** Describes a binding in the player's keyboard layout and pad family. */
export function describeBinding(input: Input, binding: string, player = 0): Prompt {
  const family =
    input.lastDevice(player).family ??
    input.gamepads.find((pad) => pad.players.includes(player))?.family ??
    'generic'
  const controls = binding
    .split('+')
    .map((control) => ({ control, label: controlLabel(input, control, family) }))
  return { binding, controls, family, label: controls.map(({ label }) => label).join(' + ') }
}

function kindsOf(device: Device): RegExp {
  if (device.mode === 'keyboard' || device.mode === 'mouse') return /^(key|mouse):/
  return (device as GamepadDevice).standard === false ? /^joy:/ : /^(pad|custom):/
}

/** An action's bindings on the device that the player last used, the main one first. Keyboard and mouse count as one. */
export function promptsFor(input: Input, action: ActionName, player = 0): Prompt[] {
  const kinds = kindsOf(input.lastDevice(player))
  return input
    .bindingsFor(action, player)
    .filter((binding) => kinds.test(binding))
    .map((binding) => describeBinding(input, binding, player))
}
