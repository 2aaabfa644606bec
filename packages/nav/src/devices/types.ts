/** The kind of device that the player last used. */
export type InputMode = 'mouse' | 'touch' | 'keyboard' | 'gamepad'

/** Whose names and glyphs a pad's buttons carry. */
export type GamepadFamily = 'xbox' | 'playstation' | 'nintendo' | 'steam' | 'logitech' | 'generic'

/** The keyboard layouts that can be detected or forced. */
export type KeyboardLayout = 'qwerty' | 'qwertz' | 'azerty' | 'jcuken'

/** What is printed on the player's keys. Bindings go by physical key, whatever it says. */
export interface KeyboardLabels {
  /** The layout that key labels follow. */
  readonly layout: KeyboardLayout
  /** Forces a layout; `undefined` returns to detection. */
  force(layout: KeyboardLayout | undefined): void
  /** What a physical key is known to type, unless a layout is forced. */
  character(code: string): string | undefined
}

/** A source of input. Its controls are named as in bindings: `key:KeyW`, `pad:south`. */
export interface Device {
  /** `keyboard`, `mouse`, `touch`, `pad0`, `pad1` and so on, or a custom device's own. */
  readonly id: string
  /** The kind of input that using it counts as. */
  readonly mode: InputMode
  /** The players that it drives; `[0]` until assigned. */
  readonly players: readonly number[]
  /** Set for pads. */
  readonly family?: GamepadFamily
  /** Whether a control is down, whoever consumed it. */
  isDown(control: string): boolean
  /** How far a control is pressed, from 0 to 1, after the dead zone. */
  value(control: string): number
}

/** A rumble. */
export interface Vibration {
  /** Up to 5,000. Defaults to 100. */
  durationMs?: number
  /** The low-frequency motor, from 0 to 1. Defaults to 0.5. */
  strong?: number
  /** The high-frequency motor, from 0 to 1. Defaults to 0.5. */
  weak?: number
}

/** A connected pad. */
export interface GamepadDevice extends Device {
  readonly family: GamepadFamily
  /** Its place in the browser's list. */
  readonly index: number
  /** The browser's `Gamepad.id`. */
  readonly name: string
  /** False for an unmapped pad, which has `joy:` controls in place of `pad:` ones. */
  readonly standard: boolean
  /** Raw button values, as of the last update. */
  readonly buttons: readonly number[]
  /** Raw axis values, as of the last update. */
  readonly axes: readonly number[]
}

/** A device that the game feeds, such as an on-screen stick. */
export interface CustomDevice extends Device {
  /** Sets a control: any that can be bound, or `action:jump` to press an action whatever its bindings. */
  set(control: string, value: number | boolean): void
  /** Sets a stick, such as `pad:leftStick` or `action:move`. */
  setStick(stick: string, x: number, y: number): void
  /** Unplugs it, cancelling whatever it holds. */
  remove(): void
}

/** The part of the browser's `Gamepad` that is read. */
export interface GamepadState {
  /** The pad's name, from which its family is worked out. */
  readonly id: string
  /** Its place among the connected pads, from 0. */
  readonly index: number
  /** With `standard`, its controls have names such as `pad:south`. Otherwise they are numbered, as `joy:button0`. */
  readonly mapping: string
  /** A pad counts as connected unless this is false. */
  readonly connected?: boolean
  /** Each button, whose `value` runs from 0 to 1. */
  readonly buttons: readonly { readonly pressed: boolean; readonly value: number }[]
  /** Each axis, from -1 to 1. */
  readonly axes: readonly number[]
  /** What makes it rumble, where the browser has that. */
  readonly vibrationActuator?: {
    playEffect?(
      type: 'dual-rumble',
      effect: { duration: number; strongMagnitude: number; weakMagnitude: number },
    ): Promise<unknown>
  } | null
}

/** Lists pads as `navigator.getGamepads` does. */
export type GamepadSource = () => ArrayLike<GamepadState | null | undefined>

/** One of a pad's sticks. The only stick of an unmapped pad is the left. */
export type StickName = 'left' | 'right'

/** How a player likes a stick. Menus heed only the dead zones. */
export interface StickOptions {
  /** Multiplies the tilt, from 0.1 to 10. The result still ends at 1. Defaults to 1. */
  sensitivity: number
  /** The power that the tilt is raised to, from 0.25 to 4. Above 1, small moves are finer. Defaults to 1. */
  curve: number
  /** Swaps left and right. False by default. */
  invertX: boolean
  /** Swaps up and down. False by default. */
  invertY: boolean
  /** The radius that counts as centred, up to 0.6. Defaults to `gamepadOptions.deadZone`. */
  deadZone: number | undefined
  /** The rim that counts as fully tilted, up to 0.3. Defaults to 0. */
  outerDeadZone: number
}

/** How pads are read. A change applies from the next update. */
export interface GamepadOptions {
  /** The share of a stick's tilt, from 0 to 1, within which it counts as centred. Defaults to 0.2. */
  deadZone: number
  /** With `label`, a Nintendo pad's A is `pad:south`, though it lies to the east. Defaults to `position`. */
  nintendoButtons: 'position' | 'label'
}
