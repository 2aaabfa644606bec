import { DIRECTION_COUNT, DOWN, LEFT, RIGHT, UP, X, axisOf, signOf } from '../common/directions'
import { checkName } from '../input/names'
import { type DeviceState, stickSides } from './device-state'
import type { StickName, StickOptions } from './types'

const STICK_NAMES: readonly StickName[] = ['left', 'right']

const DEFAULTS: StickOptions = {
  sensitivity: 1,
  curve: 1,
  invertX: false,
  invertY: false,
  deadZone: undefined,
  outerDeadZone: 0,
}

/** The limits leave some travel between the two dead zones. */
const RANGES = {
  sensitivity: [0.1, 10],
  curve: [0.25, 4],
  deadZone: [0, 0.6],
  outerDeadZone: [0, 0.3],
} as const

/** The controls of each stick that a player can tune. An unmapped pad's only stick counts as the left. */
const TUNED_STICKS = [
  { name: 'left', sides: stickSides('pad:leftStick') },
  { name: 'left', sides: stickSides('joy:stick') },
  { name: 'right', sides: stickSides('pad:rightStick') },
] as const

function checkRange(name: string, value: unknown, [least, most]: readonly [number, number]): void {
  if (typeof value === 'number' && value >= least && value <= most) return
  throw new Error(`solid-hud: ${name} must be from ${least} to ${most}, not ${String(value)}.`)
}

function checkOption(name: string, value: unknown): void {
  checkName('stick option', name, Object.keys(DEFAULTS))
  if (value === undefined) return
  if (name in RANGES) checkRange(name, value, RANGES[name as keyof typeof RANGES])
  else if (typeof value !== 'boolean') throw new Error(`solid-hud: ${name} must be true or false.`)
}

/** How one player likes their pad. A change replaces `sticks`, so a reader can tell by its identity. */
export class Comfort {
  sticks: Readonly<Record<StickName, StickOptions>> = { left: DEFAULTS, right: DEFAULTS }
  vibration = 1

  stick(name: StickName): StickOptions {
    checkName('stick', name, STICK_NAMES)
    return { ...this.sticks[name] }
  }

  configureStick(name: StickName, changes: Partial<StickOptions>): void {
    const options = this.stick(name)
    for (const [key, value] of Object.entries(changes)) {
      checkOption(key, value)
      Object.assign(options, { [key]: value ?? DEFAULTS[key as keyof StickOptions] })
    }
    this.sticks = { ...this.sticks, [name]: options }
  }

  setVibration(strength: number): void {
    checkRange('The strength of vibration', strength, [0, 1])
    this.vibration = strength
  }

  /** A control's level after the curve, the sensitivity and the inversion of the stick that it is a side of. */
  shapedValue(device: DeviceState, control: string): number {
    for (let i = 0; i < TUNED_STICKS.length; i++) {
      const { name, sides } = TUNED_STICKS[i]!
      if (this.sticks[name] === DEFAULTS) continue
      for (let side = 0; side < DIRECTION_COUNT; side++)
        if (sides[side] === control) return shapeSide(device, sides, side, this.sticks[name])
    }
    return device.value(control)
  }
}

/** The curve works on the whole tilt and not on each axis, so that it does not bend the direction. */
function shapeSide(
  device: DeviceState,
  sides: readonly string[],
  side: number,
  options: StickOptions,
): number {
  const x = device.value(sides[RIGHT]!) - device.value(sides[LEFT]!)
  const y = device.value(sides[DOWN]!) - device.value(sides[UP]!)
  const tilt = Math.hypot(x, y)
  if (!tilt) return 0
  const gain = Math.min(1, tilt ** options.curve * options.sensitivity) / tilt
  const isHorizontal = axisOf(side) === X
  const isInverted = isHorizontal ? options.invertX : options.invertY
  const along = (isHorizontal ? x : y) * signOf(side) * (isInverted ? -1 : 1)
  return Math.max(0, along * gain)
}
