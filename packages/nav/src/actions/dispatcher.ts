import type { DeviceState } from '../devices/device-state'
import type { Emitter } from '../input/emitter'
import type { InputEvents } from '../input/types'
import type { Slot } from './action-sets'
import { Gestures } from './gestures'
import type { Player } from './player'
import type { ResponderStack } from './responder-stack'
import type { ActionEvent, Responder } from './types'

/** The pace of a held action. Each repeat comes a little sooner than the last. */
export interface RepeatOptions {
  /** The milliseconds before the first repeat. Defaults to 400. */
  delayMs: number
  /** The milliseconds between the first two repeats. Defaults to 140. */
  intervalMs: number
  /** The shortest interval, in milliseconds. Defaults to 50. */
  fastestMs: number
}

/** Each interval is this share of the one before. */
const ACCELERATION = 0.9

/** An action that is down. */
interface Hold {
  readonly player: Player
  readonly slot: Slot
  /** The controls that keep it down. */
  sources: { readonly device: DeviceState; readonly control: string }[]
  /** The responder that consumed the press. */
  owner?: Responder | undefined
  seenByGame: boolean
  untilRepeat: number
  /** False in the frame of the press, whose time had passed before the press came. */
  isTimed: boolean
  repeats: number
}

/** Turns presses into action events, and sees that each press does one thing. */
export class Dispatcher {
  readonly repeat: RepeatOptions = { delayMs: 400, intervalMs: 140, fastestMs: 50 }
  readonly gestures = new Gestures(this)
  private holds: readonly Hold[] = []
  /** Counts interruptions, so that a dispatch can tell that a handler opened or closed something. */
  private interruptions = 0

  constructor(
    private readonly stack: ResponderStack,
    private readonly events: Emitter<InputEvents>,
  ) {}

  /** A control went down. Its plain actions are pressed at once, and its gestures wait to see what it becomes. */
  begin(player: Player, device: DeviceState, control: string, slots: readonly Slot[]): void {
    const interruptions = this.interruptions
    // A control that names its action stands for the whole gesture.
    const waiting = control.startsWith('action:') ? [] : slots.filter((slot) => slot.gesture)
    const plain = slots.filter((slot) => !waiting.includes(slot))
    if (plain.length) this.press(player, device, control, plain)
    const isTaken = interruptions !== this.interruptions || (device.consumed.has(control) && !player.blocked)
    if (waiting.length && !isTaken) this.gestures.press(player, device, control, waiting)
  }

  /** Presses and releases at once, for a control that is already up again. */
  tap(player: Player, device: DeviceState, control: string, slots: readonly Slot[]): void {
    if (!slots.length) return
    this.press(player, device, control, slots)
    device.consumed.delete(control)
    this.letGo(device, control, false)
  }

  press(player: Player, device: DeviceState, control: string, slots: readonly Slot[]): void {
    const fresh: Hold[] = []
    const interruptions = this.interruptions
    let consumed = player.blocked
    for (const slot of new Set(slots)) {
      if (slot.kind === 'stick' || slot.kind === 'part') continue
      const held = this.holds.find((hold) => hold.player === player && hold.slot === slot)
      if (held) {
        held.sources.push({ device, control })
        if (held.seenByGame) continue
        consumed = true
        break
      }
      // As on a keyboard, only the newest of the held actions repeats.
      if (slot.repeat) for (const hold of this.holds) if (hold.player === player) hold.untilRepeat = Infinity
      const untilRepeat = slot.repeat ? this.repeat.delayMs : Infinity
      const hold: Hold = {
        player,
        slot,
        sources: [{ device, control }],
        seenByGame: false,
        untilRepeat,
        isTimed: false,
        repeats: 0,
      }
      fresh.push(hold)
      this.holds = [...this.holds, hold]
      player.pressed = { set: player.set.name, action: slot.name }
      player.raw.hold(slot.name, true, slot.kind === 'toggle')
      hold.owner = this.offer(this.stack.route(player.index), this.event(hold, 'press'))
      if (hold.owner || interruptions !== this.interruptions) {
        consumed = true
        break
      }
    }
    if (consumed) {
      device.consumed.add(control)
      return
    }
    for (const hold of fresh) {
      if (interruptions !== this.interruptions) return
      player.pressed = { set: player.set.name, action: hold.slot.name }
      const latch = player.latchOf(hold.slot.name)
      if (latch) {
        latch.source = { device, control }
        player.turn(latch.action, !latch.isOn)
        continue
      }
      hold.seenByGame = true
      player.game.hold(hold.slot.name, true, hold.slot.kind === 'toggle')
      this.events.emit('action', this.event(hold, 'press'))
    }
  }

  release(device: DeviceState, control: string, cancelled: boolean): void {
    this.letGo(device, control, cancelled)
    this.gestures.release(device, control, cancelled)
  }

  /** Ends one action of a player's, if it is down. */
  cancel(player: Player, action: string): void {
    for (const hold of this.holds)
      if (hold.player === player && hold.slot.name === action) this.end(hold, true)
  }

  private letGo(device: DeviceState, control: string, cancelled: boolean): void {
    for (const hold of this.holds) {
      const left = hold.sources.filter((source) => source.device !== device || source.control !== control)
      if (left.length) hold.sources = left
      else this.end(hold, cancelled)
    }
  }

  /** A menu opened or closed: the game lets go, and nothing that is held repeats into what comes next. */
  interrupt(player: Player): void {
    this.interruptions++
    this.gestures.interrupt(player)
    for (const hold of this.holds) {
      if (hold.player !== player) continue
      hold.untilRepeat = Infinity
      if (hold.seenByGame) this.end(hold, true)
    }
  }

  /** Sends at most one repeat an action, so that a slow frame does not throw focus down a list. */
  advance(deltaMs: number): void {
    this.gestures.advance(deltaMs)
    const { holds } = this
    for (let i = 0; i < holds.length; i++) {
      const hold = holds[i]!
      if (hold.isTimed) hold.untilRepeat -= deltaMs
      if (hold.isTimed && hold.untilRepeat <= 0) this.sendRepeat(hold)
      hold.isTimed = true
    }
  }

  private sendRepeat(hold: Hold): void {
    const { intervalMs, fastestMs } = this.repeat
    hold.untilRepeat = Math.max(fastestMs, intervalMs * ACCELERATION ** hold.repeats)
    hold.repeats++
    const event = this.event(hold, 'repeat')
    const taker = this.offer(this.stack.route(event.player), event)
    if (!taker && hold.seenByGame) this.events.emit('action', event)
  }

  private end(hold: Hold, cancelled: boolean): void {
    if (!this.holds.includes(hold)) return
    const { player, slot, owner } = hold
    this.holds = this.holds.filter((other) => other !== hold)
    hold.untilRepeat = Infinity
    const event = this.event(hold, 'release', cancelled)
    player.raw.hold(slot.name, false)
    if (owner) this.offer([owner], event)
    if (!hold.seenByGame) return
    player.game.hold(slot.name, false)
    this.events.emit('action', event)
  }

  private event(
    { slot, player, sources }: Hold,
    phase: ActionEvent['phase'],
    cancelled = false,
  ): ActionEvent {
    return { action: slot.name, phase, player: player.index, ...sources[0]!, cancelled }
  }

  /** Returns the responder that took the event: by saying so, by opening or closing a menu, or by failing. */
  private offer(responders: Iterable<Responder>, event: ActionEvent): Responder | undefined {
    const interruptions = this.interruptions
    let current: Responder | undefined
    try {
      for (current of responders) {
        if (current.onAction?.(event) === true || interruptions !== this.interruptions) return current
      }
    } catch (error) {
      this.events.onError(error)
      return current
    }
    return undefined
  }
}
