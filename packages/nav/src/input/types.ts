import type { BasicAction, MenuAction } from '../actions/built-in-sets'
import type { CaptureOptions } from '../actions/capture'
import type { RepeatOptions } from '../actions/dispatcher'
import type {
  ActionEvent,
  ActionSetDefinition,
  ActionState,
  Bindings,
  Responder,
  ResponderOptions,
} from '../actions/types'
import type {
  CustomDevice,
  Device,
  GamepadDevice,
  GamepadOptions,
  GamepadSource,
  InputMode,
  KeyboardLabels,
  KeyboardLayout,
  StickName,
  StickOptions,
} from '../devices/types'
import type { Prompt } from '../labels/prompts'
import type { VirtualCursorHandle, VirtualCursorOptions } from '../navigation/virtual-cursor'

/** A built-in action, or one that the game has declared. */
export type ActionName = MenuAction | BasicAction | (string & {})

/** A built-in action set, or one that the game has declared. */
export type ActionSetName = 'menu' | 'basic' | (string & {})

/** The events of `input.on`, with what each carries. */
export interface InputEvents {
  /** An action that no responder consumed or blocked. */
  action: ActionEvent
  /** A raw key, button or stick direction went down or up, whoever consumes it. */
  control: { readonly device: Device; readonly control: string; readonly down: boolean }
  /** The input mode changed. */
  mode: InputMode
  /** The last-used device changed, overall or for a player. */
  device: Device
  /** A pad or a custom device arrived. */
  connect: Device
  /** A pad or a custom device left. */
  disconnect: Device
  /** A device was given to other players. */
  assign: Device
  /** A player's active set changed, or its `pointerLock` did. */
  actionSet: { readonly player: number; readonly name: string }
  /** A player's bindings changed, or the action that `dismissMenu` follows did. */
  bindings: { readonly player: number }
  /** The keyboard layout, or the label of a key, changed. */
  layout: KeyboardLayout
  /** Capturing a binding began or ended. */
  capture: boolean
  /** The window gained the focus (true) or lost it (false), which is the time to pause. */
  windowFocus: boolean
  /** An update has dispatched its actions. It carries the delta in milliseconds. */
  update: number
}

/** A declared set, whose action names the compiler checks. */
export interface ActionSetHandle<Name extends string> {
  /** The name that the set was declared under. */
  readonly name: string
  /** As `input.action`. */
  action(name: Name, player?: number): ActionState
  /** As `input.switchSet`. */
  activate(player?: number): void
}

/** Actions, devices and bindings, as a game uses them. `player` defaults to 0 unless stated. */
export interface Input {
  /** An action as the game should see it: at rest while consumed, blocked, or not in the active set. */
  action(name: ActionName, player?: number): ActionState
  /** An action as a widget sees it, even when consumed or blocked. */
  peek(name: ActionName, player?: number): ActionState
  /** Two actions as one axis, from -1 to 1. */
  axis(negative: ActionName, positive: ActionName, player?: number): number
  /** Makes a held action stay down from one press to the next, so the game needs no change. False undoes that. */
  makeToggle(name: ActionName, toggles?: boolean, player?: number): void
  /** Whether `makeToggle` has made an action a toggle. It throws for one that cannot be made so. */
  isMadeToggle(name: ActionName, player?: number): boolean
  /** Turns a toggle on or off: a declared one, or an action that `makeToggle` made one. */
  setToggle(name: ActionName, on: boolean, player?: number): void
  /** Listens, until the returned function is called. */
  on<Name extends keyof InputEvents>(name: Name, listener: (event: InputEvents[Name]) => void): () => void

  /** Declares an action set, or replaces the one of that name. */
  defineActionSet<Name extends string>(
    name: string,
    definition: ActionSetDefinition<Name>,
  ): ActionSetHandle<Name>
  /** The names of the declared sets. */
  readonly sets: readonly string[]
  /** The name of the set that is live for a player. */
  activeSet(player?: number): string
  /** Switches one player's set, or by default everyone's. A responder's own set stays on top of it. */
  switchSet(name: ActionSetName, player?: number): void
  /** Changes whether a set locks the pointer while it is active. */
  setPointerLock(name: ActionSetName, locked: boolean): void
  /** Puts a responder on top of the stack. The returned function removes it, wherever it is by then. */
  pushResponder(responder: Responder, options?: ResponderOptions): () => void
  /** The stack, top first. */
  readonly responders: readonly (Readonly<ResponderOptions> & { readonly responder: Responder })[]
  /** The pace of held directions. Assign to its fields to change it. */
  readonly repeat: RepeatOptions

  /** A player's bindings, to read, change, store and restore. In a HUD, the call is reactive. */
  bindingsOf(player?: number): Bindings
  /** The bindings that drive an action and its parts: those of the active set, else of the first set that has it. */
  bindingsFor(action: ActionName, player?: number): readonly string[]
  /** Waits for the next press, and gives it as a binding for the action with its conflicts. It binds nothing. */
  captureBinding(
    set: ActionSetName,
    action: string,
    options?: CaptureOptions,
  ): Promise<{ binding: string; conflicts: string[] } | undefined>
  /** Whether `captureBinding` is waiting. */
  readonly isCapturing: boolean

  /** An action's bindings on the device that the player last used, the main one first. Keyboard and mouse count as one. */
  promptsFor(action: ActionName, player?: number): Prompt[]
  /** Describes a binding in the player's keyboard layout and pad family. */
  describeBinding(binding: string, player?: number): Prompt
  /** The keyboard's layout, and the labels of its keys. In a HUD, reading this field is reactive. */
  readonly keyboard: KeyboardLabels

  /** The kind of device last used, by anyone. */
  readonly mode: InputMode
  /** The device last used by a player, or by default by anyone. Before any use, the player's likeliest. */
  lastDevice(player?: number): Device
  /** Every connected device. */
  readonly devices: readonly Device[]
  /** The connected pads. */
  readonly gamepads: readonly GamepadDevice[]
  /** How pads are read. Assign to its fields to change it. */
  readonly gamepadOptions: GamepadOptions
  /** How a player's stick is read. */
  stickOptions(stick: StickName, player?: number): StickOptions
  /** Changes the options that are named, on each of a player's pads. It throws for a bad one, and then changes none. */
  configureStick(stick: StickName, options: Partial<StickOptions>, player?: number): void
  /** The strength that `setVibration` gave a player's pads; 1 at first. */
  vibration(player?: number): number
  /** Scales every `vibrate` of a player's pads, from 0, which is off, to 1. */
  setVibration(strength: number, player?: number): void
  /** Gives a device to a player, to several, or to none (`[]`). An id need not be connected yet. */
  assignDevice(device: Device | string, to: number | readonly number[]): void
  /** Connects a device that the game feeds, such as an on-screen stick. `mode` defaults to `touch`. */
  addDevice(id: string, mode?: InputMode): CustomDevice
  /** Lets the `cursor` action's stick act as a mouse. While it lives, that stick no longer moves focus. */
  createVirtualCursor(options: VirtualCursorOptions): VirtualCursorHandle

  /** Hides the keyboard from all actions, as while typing, until the returned function is called. */
  suspendKeyboard(): () => void

  /** Whether the game should leave the pointer alone. */
  readonly wantsPointer: boolean
  /** Whether the game should leave the keyboard alone. */
  readonly wantsKeyboard: boolean
}

/** How Tab runs through an interface's controls. A `step` is forwards (1) or backwards (-1). */
export interface TabOrder {
  /** Whether no control is left in that direction. */
  isAtEnd(step: 1 | -1, player: number): boolean
  /** Focus has come in from the page, and goes to the first control in that direction. */
  enter(step: 1 | -1, player: number): void
}

/** The host's side of input: the frame clock, and the methods through which all devices are fed. */
export interface InputDriver {
  /** The game's side. */
  readonly input: Input
  /** Polls pads, dispatches what has happened since the last call, and updates every action's state. */
  update(deltaMs: number): void
  /** Feeds a key by its `KeyboardEvent.code`. `key` is what it types with no modifier, to detect the layout. */
  key(code: string, down: boolean, key?: string): void
  /** Whether a key's press would be used. With `chordOnly`, only as the end of a chord. */
  usesControl(control: string, chordOnly?: boolean): boolean
  /** Feeds a mouse button by its `MouseEvent.button`. A `claimed` press triggers no action, but can be captured. */
  mouseButton(button: number, down: boolean, claimed?: boolean): void
  /** Feeds mouse motion, in pixels. */
  mouseMove(deltaX: number, deltaY: number): void
  /** Feeds the wheel, in pixels. */
  wheel(deltaX: number, deltaY: number, claimed?: boolean): void
  /** Notes that a finger or a pen touched the screen. */
  touch(): void
  /** Losing the window's focus releases everything; what is pressed meanwhile stays dead until released. */
  setWindowFocused(focused: boolean): void
  /** Cancels whatever is held. A pad's control stays dead until it is released. */
  releaseAll(): void
  /** Sets where pads are read from. */
  setGamepadSource(source: GamepadSource | undefined): void
  /** Feeds what the platform knows of the keyboard: a language tag, or a map from codes to characters. */
  detectLayout(evidence: string | Iterable<readonly [code: string, key: string]>): void
  /** Whether the pointer should be locked now. */
  readonly wantsPointerLock: boolean
  /** Whether a blocking responder, such as a dialog, has the mouse. */
  readonly isMouseBlocked: boolean
  /** The tab order of the keyboard's players. `isForFocus` is false while Tab is bound to an action of the game's. */
  readonly tabOrder: { isForFocus(): boolean; isAtEnd(step: 1 | -1): boolean; enter(step: 1 | -1): void }
  /** Sets who hears actions before the stack, and who after it. `createNavigation` calls this. */
  setRouting(
    focusChain?: (player: number) => Iterable<Responder>,
    fallback?: Responder,
    tabOrder?: TabOrder,
  ): void
}

/** What the host supplies to `createInput`. */
export interface InputOptions {
  /** Hears failing handlers and devices. Defaults to `console.error`. */
  onError?: ((error: unknown) => void) | undefined
  /** Whether the interface is under the pointer. Blocking responders and captures count without it. */
  wantsPointer?: (() => boolean) | undefined
  /** Whether the interface is using the keys. Blocking responders, captures and typing count without it. */
  wantsKeyboard?: (() => boolean) | undefined
}
