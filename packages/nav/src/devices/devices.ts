import type { Emitter } from '../input/emitter'
import type { InputEvents } from '../input/types'
import type { Comfort } from './comfort'
import { DeviceState, type Edge } from './device-state'
import { Pad } from './pad'
import type { Seats } from './seats'
import type { GamepadOptions, GamepadSource } from './types'

/** The connected devices, who they belong to, and the edges that await the next update. */
export class Devices {
  readonly queue: Edge[] = []
  readonly options: GamepadOptions = { deadZone: 0.2, nintendoButtons: 'position' }
  readonly lastByPlayer = new Map<number, DeviceState>()
  readonly enqueue = (edge: Edge): void => {
    this.queue.push(edge.down && !this.windowFocused ? { ...edge, withheld: true } : edge)
    if (edge.down && this.windowFocused) this.use(edge.device)
  }
  readonly keyboard = new DeviceState('keyboard', 'keyboard', this.enqueue)
  readonly mouse = new DeviceState('mouse', 'mouse', this.enqueue)
  readonly touch = new DeviceState('touch', 'touch', this.enqueue)
  all: readonly DeviceState[] = [this.keyboard, this.mouse, this.touch]
  pads: readonly Pad[] = []
  last = this.mouse
  source: GamepadSource | undefined
  /** Made by the first `assignDevice`. */
  seats: Seats | undefined
  windowFocused = true

  constructor(
    private readonly events: Emitter<InputEvents>,
    private readonly comfortOf: (player: number | undefined) => Comfort,
  ) {}

  use(device: DeviceState): void {
    const previous = this.last
    if (device === previous && device.players.every((player) => this.lastByPlayer.get(player) === device))
      return
    this.last = device
    for (const player of device.players) this.lastByPlayer.set(player, device)
    if (device.mode !== previous.mode) this.events.emit('mode', device.mode)
    this.events.emit('device', device)
  }

  poll(): void {
    let states: ReturnType<GamepadSource> | undefined
    try {
      states = this.source?.()
    } catch (error) {
      // A permissions policy forbids pads for the life of the page: say so once.
      this.source = undefined
      this.events.onError(
        new Error('solid-hud: Gamepads cannot be read, so they are ignored.', { cause: error }),
      )
    }
    for (let i = this.pads.length - 1; i >= 0; i--) {
      const pad = this.pads[i]!
      let present = false
      for (let j = 0; states && j < states.length; j++) {
        const state = states[j]
        present ||= state?.index === pad.index && state.id === pad.name && state.connected !== false
      }
      if (!present) this.disconnect(pad)
    }
    for (let j = 0; states && j < states.length; j++) {
      const state = states[j]
      if (!state || state.connected === false) continue
      let pad: Pad | undefined
      for (let i = 0; i < this.pads.length; i++) if (this.pads[i]!.index === state.index) pad = this.pads[i]
      if (!pad) {
        pad = new Pad(state, this.enqueue, this.comfortOf)
        this.connect(pad)
      }
      pad.read(state, this.options)
    }
  }

  connect(device: DeviceState): void {
    this.seats?.take(device)
    this.list([...this.all, device])
    this.events.emit('connect', device)
  }

  disconnect(device: DeviceState): void {
    if (!this.all.includes(device)) return
    device.releaseAll()
    this.forget(device)
    this.list(this.all.filter((other) => other !== device))
    if (this.last === device) this.use(device.mode === 'touch' ? this.touch : (this.pads[0] ?? this.keyboard))
    this.events.emit('disconnect', device)
  }

  /** The device is no longer the last that these players used. */
  forget(device: DeviceState, players: readonly number[] = device.players): void {
    for (const player of players)
      if (this.lastByPlayer.get(player) === device) this.lastByPlayer.delete(player)
  }

  private list(all: readonly DeviceState[]): void {
    this.all = all
    this.pads = all.filter((device) => device instanceof Pad)
  }
}
