import type { DeviceState } from '../devices/device-state'
import type { Slot } from './action-sets'
import type { Dispatcher } from './dispatcher'
import type { Player } from './player'
import type { Gesture } from './types'

/** How long a hold takes, a tap may last, and the pause within a double tap may be, unless an action says. */
export const GESTURE_MS: Readonly<Record<Gesture, number>> = { hold: 400, tap: 250, doubleTap: 300 }

/** A press that may yet turn out to be a hold, a tap or the first half of a double tap. */
interface Attempt {
  readonly player: Player
  readonly device: DeviceState
  readonly control: string
  /** The actions that it can still become. */
  slots: readonly Slot[]
  isDown: boolean
  /** Since it went down, or since it came up. */
  elapsedMs: number
  /** False in the frame of the edge, whose time had passed before the edge came. */
  isTimed: boolean
}

const withGesture = (slots: readonly Slot[], gesture: Gesture): Slot[] =>
  slots.filter((slot) => slot.gesture === gesture)

/** Tells holds, taps and double taps apart. Of those that share a control, one press does only one. */
export class Gestures {
  private attempts: readonly Attempt[] = []

  constructor(private readonly dispatcher: Dispatcher) {}

  press(player: Player, device: DeviceState, control: string, slots: readonly Slot[]): void {
    const first = this.attempts.find(
      (attempt) => attempt.player === player && attempt.device === device && attempt.control === control,
    )
    if (first) {
      this.drop(first)
      this.dispatcher.press(player, device, control, withGesture(first.slots, 'doubleTap'))
    } else {
      const attempt = { player, device, control, slots, isDown: true, elapsedMs: 0, isTimed: false }
      this.attempts = [...this.attempts, attempt]
    }
  }

  release(device: DeviceState, control: string, cancelled: boolean): void {
    for (const attempt of this.attempts) {
      if (attempt.device !== device || attempt.control !== control || !attempt.isDown) continue
      if (cancelled) this.drop(attempt)
      else this.lift(attempt)
    }
  }

  /** A menu opened or closed, and what was begun before that must not end in it. */
  interrupt(player: Player): void {
    this.attempts = this.attempts.filter((attempt) => attempt.player !== player)
  }

  /** These controls have served as a chord's modifiers, so their press has done its one thing. */
  spend(player: Player, controls: readonly string[]): void {
    this.attempts = this.attempts.filter(
      (attempt) => attempt.player !== player || !controls.includes(attempt.control),
    )
  }

  /** Drops every attempt, even a tap that is already up and only waits to see if a second follows. */
  abandon(): void {
    this.attempts = []
  }

  advance(deltaMs: number): void {
    const { attempts } = this
    for (let i = 0; i < attempts.length; i++) {
      const attempt = attempts[i]!
      if (attempt.isTimed) attempt.elapsedMs += deltaMs
      attempt.isTimed = true
      // The handler of an earlier one may have opened a menu.
      if (!this.attempts.includes(attempt)) continue
      if (attempt.isDown) this.growHolds(attempt)
      else this.awaitSecondTap(attempt)
    }
  }

  private lift(attempt: Attempt): void {
    const { slots, elapsedMs } = attempt
    // Beside a hold, whatever is too short for that is a tap, so that no length of press does nothing.
    const fellShort = withGesture(slots, 'hold').length > 0
    const tapMs = (slot: Slot): number => (slot.gesture === 'tap' ? slot.durationMs : GESTURE_MS.tap)
    attempt.slots = slots.filter((slot) => slot.gesture !== 'hold' && (fellShort || elapsedMs <= tapMs(slot)))
    attempt.isDown = false
    attempt.elapsedMs = 0
    attempt.isTimed = false
    this.awaitSecondTap(attempt)
  }

  private awaitSecondTap(attempt: Attempt): void {
    const { player, device, control, slots, elapsedMs } = attempt
    if (slots.some((slot) => slot.gesture === 'doubleTap' && elapsedMs <= slot.durationMs)) return
    this.drop(attempt)
    this.dispatcher.tap(player, device, control, withGesture(slots, 'tap'))
  }

  private growHolds(attempt: Attempt): void {
    const { player, device, control, elapsedMs } = attempt
    const holds = withGesture(attempt.slots, 'hold')
    for (const { name, durationMs } of holds) {
      const progress = Math.min(1, elapsedMs / durationMs)
      player.raw.state(name).holdProgress = progress
      if (!player.blocked) player.game.state(name).holdProgress = progress
    }
    const ripe = holds.filter((slot) => elapsedMs >= slot.durationMs)
    if (!ripe.length) return
    attempt.slots = holds.filter((slot) => !ripe.includes(slot))
    if (!attempt.slots.length) this.drop(attempt)
    this.dispatcher.press(player, device, control, ripe)
  }

  private drop(attempt: Attempt): void {
    this.attempts = this.attempts.filter((other) => other !== attempt)
  }
}
