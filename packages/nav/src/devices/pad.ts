import { UP } from '../common/directions'
import type { Comfort } from './comfort'
import { PAD_BUTTONS, swapFace } from './controls'
import { DeviceState, type Edge, stickSides } from './device-state'
import { gamepadFamily } from './gamepad-family'
import type { GamepadDevice, GamepadFamily, GamepadOptions, GamepadState } from './types'

/** Only a hat reads above this, which it does at rest. */
const HAT_NEUTRAL = 1.1
/** A hat's positions run clockwise, from up at -1 to up and left at 1. None of them reads 0. */
const HAT_POSITIONS = 8
const AXES_PER_STICK = 2
/** An axis that rests below this is a trigger, which travels from -1 to 1. */
const TRIGGER_REST = -0.9

/** Whether a hat presses a side: it points that way, or along one of the two diagonals beside it. */
function hatPresses(value: number, side: number): boolean {
  if (value === 0 || value > HAT_NEUTRAL) return false
  const position = Math.round(((value + 1) / 2) * (HAT_POSITIONS - 1))
  const straight = (side - UP) * 2
  const clockwise = (position - straight + HAT_POSITIONS) % HAT_POSITIONS
  return clockwise <= 1 || clockwise === HAT_POSITIONS - 1
}

/** Turns the browser's readings of one pad into controls. */
export class Pad extends DeviceState implements GamepadDevice {
  readonly index: number
  readonly name: string
  readonly family: GamepadFamily
  readonly standard: boolean
  readonly buttons: number[] = []
  readonly axes: number[] = []
  private readonly sticks: string[][]
  private readonly hatSides = stickSides('joy:hat')
  /** The axes that rested at -1 in the pad's first report. Until that, a browser shows only zeros. */
  private triggers: boolean[] | undefined
  private hatAxis = -1
  private swapped = false
  private deadZone = 0
  private tuning: Comfort['sticks'] | undefined

  constructor(
    public state: GamepadState,
    onEdge: (edge: Edge) => void,
    private readonly comfortOf: (player: number | undefined) => Comfort,
  ) {
    super(`pad${state.index}`, 'gamepad', onEdge)
    this.index = state.index
    this.name = state.id
    this.family = gamepadFamily(state.id)
    this.standard = state.mapping === 'standard'
    this.sticks = (this.standard ? ['pad:leftStick', 'pad:rightStick'] : ['joy:stick']).map(stickSides)
  }

  /** A pad that several players share follows the first of them. */
  get comfort(): Comfort {
    return this.comfortOf(this.players[0])
  }

  /** Copies a reading, since some browsers hand out live objects, and works only for what changed. */
  read(state: GamepadState, { deadZone, nintendoButtons }: GamepadOptions): void {
    this.state = state
    // Swapping under a held button would press its neighbour.
    if (!this.active && this.family === 'nintendo') {
      // Safari, known by its suffix, already reports these buttons by label.
      this.swapped = (nintendoButtons === 'label') !== this.name.endsWith('Extended Gamepad')
    }
    for (let i = 0; i < state.buttons.length; i++) {
      const button = state.buttons[i]!
      const value = button.value || Number(button.pressed)
      if (value === this.buttons[i]) continue
      this.buttons[i] = value
      this.write(this.controlOfButton(i), value)
    }

    if (!this.triggers && (this.active || state.axes.some(Boolean)))
      this.triggers = state.axes.map((value, axis) => axis >= AXES_PER_STICK && value < TRIGGER_REST)
    const tuning = this.comfort.sticks
    let moved = deadZone !== this.deadZone || tuning !== this.tuning
    this.tuning = tuning
    this.deadZone = deadZone
    for (let i = 0; i < state.axes.length; i++) {
      const value = state.axes[i] || 0
      if (value === this.axes[i]) continue
      this.axes[i] = value
      if (i < this.sticks.length * AXES_PER_STICK) moved = true
      else this.readAxis(i, value)
    }
    for (let i = 0; moved && i < this.sticks.length; i++) {
      const x = this.axes[i * AXES_PER_STICK] ?? 0
      const y = this.axes[i * AXES_PER_STICK + 1] ?? 0
      const length = Math.hypot(x, y)
      const own = i ? tuning.right : tuning.left
      const scale = length && this.pastDeadZone(length, own.deadZone, 1 - own.outerDeadZone) / length
      this.writeStick(this.sticks[i]!, x * scale, y * scale)
    }
  }

  private controlOfButton(index: number): string {
    const name = this.standard ? PAD_BUTTONS[index] : undefined
    if (!name) return `joy:button${index}`
    return `pad:${this.swapped ? swapFace(name) : name}`
  }

  private pastDeadZone(value: number, start = this.deadZone, end = 1): number {
    if (value <= start) return 0
    return value >= end ? 1 : (value - start) / (end - start)
  }

  private readAxis(axis: number, value: number): void {
    if (value > HAT_NEUTRAL) this.hatAxis = axis
    const isHat = axis === this.hatAxis
    const travel = isHat ? 0 : this.triggers?.[axis] ? (value + 1) / 2 : value
    this.write(`joy:axis${axis}Plus`, this.pastDeadZone(travel))
    this.write(`joy:axis${axis}Minus`, this.pastDeadZone(-travel))
    if (!isHat) return
    this.hatSides.forEach((control, side) => this.write(control, Number(hatPresses(value, side))))
  }
}
