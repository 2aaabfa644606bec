import { DIRECTION_COUNT, X, axisOf, opposite, signOf, turned } from '../common/directions'
import { STICK_SIDES } from './controls'
import type { Device, InputMode } from './types'

/** An analogue control goes down at the first value and up at the second, so jitter cannot chatter. */
const PRESS = 0.4
const RELEASE = 0.25
/** A stick keeps its direction until the other axis leads by this factor. */
const TURN = 1.5

/** A control going down or up. Edges are queued, so a tap between two frames is not lost. */
export interface Edge {
  readonly device: DeviceState
  readonly control: string
  readonly down: boolean
  /** The player did not do this to the game: the HUD took the press, or the release was forced. */
  readonly withheld: boolean
}

/** The levels of one device's controls. */
export class DeviceState implements Device {
  players: readonly number[] = [0]
  /** Controls that are down, as of the edges that have been dispatched. */
  readonly held = new Set<string>()
  /** Controls whose press was consumed. The game cannot see them until they are released. */
  readonly consumed = new Set<string>()
  /** How many controls are off their rest. */
  active = 0
  private readonly down = new Set<string>()
  private readonly values = new Map<string, number>()

  constructor(
    readonly id: string,
    readonly mode: InputMode,
    private readonly onEdge: (edge: Edge) => void,
  ) {}

  isDown(control: string): boolean {
    return this.down.has(control)
  }

  value(control: string): number {
    return this.values.get(control) ?? 0
  }

  write(
    control: string,
    value: number,
    down = value >= (this.isDown(control) ? RELEASE : PRESS),
    withheld = false,
  ): void {
    if (value > 0) this.values.set(control, Math.min(value, 1))
    else this.values.delete(control)
    this.active = this.values.size
    if (down === this.isDown(control)) return
    if (down) this.down.add(control)
    else this.down.delete(control)
    this.onEdge({ device: this, control, down, withheld })
  }

  /** `sides` comes from `stickSides`. Only one is down at a time, so a diagonal push is one move in a menu. */
  writeStick(sides: readonly string[], x: number, y: number): void {
    for (let side = 0; side < DIRECTION_COUNT; side++) {
      const isHorizontal = axisOf(side) === X
      const value = (isHorizontal ? x : y) * signOf(side)
      const aside = Math.abs(isHorizontal ? y : x)
      const neighbourIsDown = this.isDown(sides[turned(side)]!) || this.isDown(sides[opposite(turned(side))]!)
      const leads = neighbourIsDown ? value > aside * TURN : value >= aside
      const down = this.isDown(sides[side]!)
        ? value >= RELEASE && value * TURN >= aside
        : value >= PRESS && leads
      this.write(sides[side]!, value, down)
    }
  }

  /** Forces every control up. */
  releaseAll(): void {
    for (const control of this.values.keys()) this.write(control, 0, false, true)
  }
}

/** The names of a stick's four controls. */
export function stickSides(stick: string): string[] {
  return STICK_SIDES.map((side) => stick + side)
}
