import type { Device } from '../devices/types'

/** A way to press: for a while, briefly, or twice. Actions with different ones can share a control. */
export type Gesture = 'hold' | 'tap' | 'doubleTap'

/** An action and its default bindings. A bare list of bindings is a button. */
export type ActionDefinition =
  | readonly string[]
  | {
      /** A `toggle` flips `isOn` at each press. A gesture is a button that goes down only when pressed in that way. */
      readonly type?: 'button' | 'toggle' | Gesture
      /** How long a `hold` takes (400), a `tap` may last (250), or the pause in a `doubleTap` may be (300). */
      readonly durationMs?: number
      /** What presses it, such as `key:Space` or `pad:south`. */
      readonly bindings: readonly string[]
      /** Sends `repeat` events while held. */
      readonly repeat?: boolean
    }
  | {
      /** A value from -1 to 1, as for steering. */
      readonly type: 'axis'
      /** The bindings that push it towards -1. */
      readonly negative: readonly string[]
      /** The bindings that push it towards 1. */
      readonly positive: readonly string[]
    }
  | {
      /** A direction on two axes, as for walking. */
      readonly type: 'vector'
      /** Whole sticks, such as `pad:leftStick`. */
      readonly bindings?: readonly string[]
      /** The bindings that push it up. */
      readonly up?: readonly string[]
      /** The bindings that push it down. */
      readonly down?: readonly string[]
      /** The bindings that push it left. */
      readonly left?: readonly string[]
      /** The bindings that push it right. */
      readonly right?: readonly string[]
    }

/** Actions that are live together. Of those that share a control, the earlier is offered to responders first. */
export interface ActionSetDefinition<Name extends string = string> {
  /** Each action, by the name that the game reads it with. */
  readonly actions: Readonly<Record<Name, ActionDefinition>>
  /** Locks the pointer while the set is active. */
  readonly pointerLock?: boolean
}

/** An action as of the last update. The object is live, so it can be kept. */
export interface ActionState {
  /** Whether it is down now. */
  readonly isHeld: boolean
  /** Whether it went down since the last frame. A tap between two frames counts. */
  readonly wasPressedThisFrame: boolean
  /** Whether it came up since the last frame. */
  readonly wasReleasedThisFrame: boolean
  /** A toggle's state. */
  readonly isOn: boolean
  /** How far a `hold` has come, from 0 to 1, for a ring that fills. */
  readonly holdProgress: number
  /** A button's pressure or a vector's length, from 0 to 1; an axis, from -1 to 1. */
  readonly value: number
  /** A vector's rightward part. Its length is at most 1. */
  readonly x: number
  /** A vector's downward part. */
  readonly y: number
  /** Pixels that a bound mouse or wheel moved right in this frame: a distance, where `x` is a rate. */
  readonly deltaX: number
  /** Pixels that a bound mouse or wheel moved down in this frame. */
  readonly deltaY: number
}

/** A digital action on its way through the responders. */
export interface ActionEvent {
  /** The action's name in its set, such as `affirm`. */
  readonly action: string
  /** A `repeat` comes while the control is held, if the action repeats. */
  readonly phase: 'press' | 'repeat' | 'release'
  /** The player that it acts for, from 0. */
  readonly player: number
  /** The device that the control is on. */
  readonly device: Device
  /** The control that was pressed, such as `pad:south`. */
  readonly control: string
  /** A release that the player did not make: the window blurred, the pad went, or the action set changed. */
  readonly cancelled: boolean
}

/** Anything that can answer actions. */
export interface Responder {
  /** Returns true to consume the event. Whoever consumes a press gets its release. */
  onAction?(event: ActionEvent): boolean | void
}

/** How a responder sits in the stack. */
export interface ResponderOptions {
  /**
   * Hides every action from the responders beneath and from the game. Default navigation still runs. False by default.
   */
  blocking?: boolean | undefined
  /** Hears actions before the focused item does, and through blocking responders. False by default. */
  intercept?: boolean | undefined
  /** The action set that is active while the responder is in the stack. */
  actionSet?: string | undefined
  /** The action that `dismissMenu` borrows its bindings from. Defaults to the one pressed in this frame. */
  openedBy?: string | undefined
  /** The only player that all this applies to. Defaults to everyone. */
  player?: number | undefined
}

/** Bindings as stored: by action set, then by action or by part of one (`move.up`). */
export type BindingsData = Record<string, Record<string, string[]>>

/** One player's bindings. `action` may name a part, such as `move.up`. Unknown names throw. */
export interface Bindings {
  /** The names in a set that can be bound, in the order declared. */
  actions(set: string): string[]
  /** An action's bindings. */
  get(set: string, action: string): readonly string[]
  /** The bindings that an action was declared with. */
  defaults(set: string, action: string): readonly string[]
  /** The way in which an action must be pressed, unless a plain press does. */
  gesture(set: string, action: string): Gesture | undefined
  /** Replaces an action's bindings. */
  set(set: string, action: string, bindings: readonly string[]): void
  /** The other actions of the set that a binding would also trigger, except those that share it by default. */
  conflicts(set: string, action: string, binding: string): string[]
  /** Restores the defaults of an action, of a set, or of everything. */
  reset(set?: string, action?: string): void
  /** Plain JSON. Store only what changed, so that a later version's new defaults reach the player. */
  export(options?: { changedOnly?: boolean }): BindingsData
  /** Replaces all changes. It never throws: a bad entry costs only itself, and is named in `problems`. */
  import(data: unknown): { ok: boolean; problems: string[] }
}
