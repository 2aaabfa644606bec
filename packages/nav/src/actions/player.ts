import { X, axisOf, signOf } from '../common/directions'
import { Comfort } from '../devices/comfort'
import type { DeviceState } from '../devices/device-state'
import type { ActionSet, ActionSets, Slot } from './action-sets'
import { type Keymap, type Trigger, compileKeymap, modifiersHeld } from './keymap'
import type { ActionState, Bindings } from './types'
import { guessedBindings } from './unmapped-pads'

type MutableState = { -readonly [Key in keyof ActionState]: ActionState[Key] }

const isAnalogue = ({ kind }: Slot): boolean => kind === 'stick' || kind === 'part'

/** Pixels that the mouse and its wheel have moved since the last update. */
export interface Motion {
  x: number
  y: number
  wheelX: number
  wheelY: number
}

/** A held action that the player has made a toggle. */
export interface Latch {
  readonly action: string
  isOn: boolean
  /** Whether the game has been told that it is down. */
  isShown: boolean
  /** What last flipped it. */
  source?: { readonly device: DeviceState; readonly control: string } | undefined
}

/** The states of all actions, as one audience sees them. */
export class ActionView {
  private readonly byName = new Map<string, MutableState>()
  private readonly states: MutableState[] = []
  /** Whether a state may have been written since the frame began. */
  private touched = false

  state(name: string): MutableState {
    this.touched = true
    let state = this.byName.get(name)
    if (!state) {
      state = {
        isHeld: false,
        wasPressedThisFrame: false,
        wasReleasedThisFrame: false,
        isOn: false,
        holdProgress: 0,
        value: 0,
        x: 0,
        y: 0,
        deltaX: 0,
        deltaY: 0,
      }
      this.byName.set(name, state)
      this.states.push(state)
    }
    return state
  }

  hold(name: string, held: boolean, toggles = false): void {
    const state = this.state(name)
    if (state.isHeld === held) return
    state.isHeld = held
    state[held ? 'wasPressedThisFrame' : 'wasReleasedThisFrame'] = true
    if (toggles) state.isOn = !state.isOn
  }

  beginFrame(): void {
    if (!this.touched) return
    this.touched = false
    for (let i = 0; i < this.states.length; i++) {
      const state = this.states[i]!
      state.wasPressedThisFrame = false
      state.wasReleasedThisFrame = false
      state.holdProgress = 0
      state.value = 0
      state.x = 0
      state.y = 0
      state.deltaX = 0
      state.deltaY = 0
    }
  }

  push({ slot, side }: Trigger, amount: number): void {
    const state = this.state(slot.action)
    if (slot.gesture && !state.isHeld) return
    if (slot.gesture === 'hold') state.holdProgress = 1
    if (isAnalogue(slot)) state[axisOf(side) === X ? 'x' : 'y'] += signOf(side) * amount
    else state.value = Math.max(state.value, amount)
  }

  /** Clamps the vectors and axes that `push` has summed. A vector has a slot of its own name; an axis has not. */
  finish({ slots }: ActionSet): void {
    for (const [name, state] of this.byName) {
      const length = Math.hypot(state.x, state.y)
      if (!length) continue
      state.x /= Math.max(length, 1)
      state.y /= Math.max(length, 1)
      state.value = slots.has(name) ? Math.min(length, 1) : state.x
    }
  }
}

/** One player's action set, bindings and action states. */
export class Player {
  /** What the game polls: nothing that was consumed or blocked. */
  readonly game = new ActionView()
  /** What widgets poll: everything. */
  readonly raw = new ActionView()
  set: ActionSet
  /** The action whose bindings `dismissMenu` borrows. */
  opener: { readonly set: string; readonly action: string } | undefined
  /** The action pressed in this frame. */
  pressed: Player['opener']
  blocked = false
  /** Bindings that differ from the defaults, by set and slot. Names that are not declared yet stay here. */
  readonly changes = new Map<string, Map<string, readonly string[]>>()
  /** What edits them, once something has asked for it. */
  editor: Bindings | undefined
  readonly comfort = new Comfort()
  latches: readonly Latch[] = []
  private compiled: Keymap | undefined

  constructor(
    readonly index: number,
    private readonly sets: ActionSets,
  ) {
    this.set = sets.get('menu')
  }

  get keymap(): Keymap {
    this.compiled ??= compileKeymap(this.set, (slot) => this.bindingsWithGuesses(this.set, slot))
    return this.compiled
  }

  /** A slot's bindings, and then what stands in for them on a pad with no mapping. */
  bindingsWithGuesses(set: ActionSet, slot: Slot): string[] {
    const bindingsOf = ({ name }: Slot): readonly string[] => this.bindingsOf(set.name, name)
    return [...bindingsOf(slot), ...guessedBindings(set, slot, bindingsOf)]
  }

  latchOf(action: string): Latch | undefined {
    return this.latches.find((latch) => latch.action === action)
  }

  /** Sets a toggle of either kind. */
  turn(action: string, on: boolean): void {
    const latch = this.latchOf(action)
    if (latch) latch.isOn = on
    this.game.state(action).isOn = on
    this.raw.state(action).isOn = on
  }

  bindingsOf(set: string, action: string): readonly string[] {
    const { opener } = this
    const bound = (from: string, slot: string): readonly string[] | undefined => {
      const defaults = this.sets.get(from).slots.get(slot)?.defaults
      return defaults && (this.changes.get(from)?.get(slot) ?? defaults)
    }
    return (action === 'dismissMenu' && opener && bound(opener.set, opener.action)) || bound(set, action)!
  }

  invalidate(): void {
    this.compiled = undefined
  }

  /** What a control triggers now. The longest chord that is held hides the shorter ones. */
  triggersOf(control: string, devices: readonly DeviceState[]): Trigger[] {
    const held = this.keymap.triggers.filter(
      (trigger) => trigger.control === control && modifiersHeld(trigger, devices, this.index),
    )
    return held.filter((trigger) => held.every((other) => other.modifiers.length <= trigger.modifiers.length))
  }

  /** Reads the analogue side of every action from the levels of the player's devices. */
  measure(devices: readonly DeviceState[], motion: Motion): void {
    const { triggers, motions } = this.keymap
    // A player who inverts their aim still expects up to be up in a menu.
    const shapesSticks = !this.set.isForMenus
    let pushed = false
    for (let i = 0; i < devices.length; i++) {
      const device = devices[i]!
      if (!device.players.includes(this.index)) continue
      for (let j = 0; device.id === 'mouse' && j < motions.length; j++) {
        const { action, wheel } = motions[j]!
        const raw = this.raw.state(action)
        const game = this.game.state(action)
        raw.deltaX += wheel ? motion.wheelX : motion.x
        raw.deltaY += wheel ? motion.wheelY : motion.y
        if (this.blocked) continue
        game.deltaX = raw.deltaX
        game.deltaY = raw.deltaY
      }
      for (let j = 0; device.active && j < triggers.length; j++) {
        const trigger = triggers[j]!
        const { slot, control } = trigger
        const amount =
          shapesSticks && isAnalogue(slot) ? this.comfort.shapedValue(device, control) : device.value(control)
        if (!amount || !this.triggersOf(control, devices).includes(trigger)) continue
        pushed = true
        this.raw.push(trigger, amount)
        if (this.blocked || trigger.group.some((side) => device.consumed.has(side))) continue
        if (!this.latchOf(slot.name)) this.game.push(trigger, amount)
      }
    }
    if (!pushed) return
    this.raw.finish(this.set)
    this.game.finish(this.set)
  }
}
