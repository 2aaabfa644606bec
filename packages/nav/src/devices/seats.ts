import type { DeviceState } from './device-state'
import type { Devices } from './devices'
import { Pad } from './pad'

interface Seat {
  players: readonly number[]
  /** The name of the pad that last had it. With none, it is reserved for whichever comes. */
  name?: string | undefined
}

/** Who each device id belongs to. It outlives a device, so that one that reconnects returns to its players. */
export class Seats {
  private readonly byId = new Map<string, Seat>()

  constructor(private readonly devices: Devices) {
    for (const { id, players, name } of devices.pads) this.byId.set(id, { players, name })
  }

  assign(id: string, players: readonly number[]): void {
    this.byId.set(id, { players, name: this.devices.pads.find((pad) => pad.id === id)?.name })
  }

  /** Gives its players to a device that is connecting. */
  take(device: DeviceState): void {
    const { byId, devices } = this
    const known = byId.get(device.id)
    let seat = known ?? { players: device.players }
    if (device instanceof Pad) {
      // A browser gives a pad the lowest free index, which another pad may have left.
      const isReserved = known && known.name === undefined
      const own =
        !isReserved &&
        seat.name !== device.name &&
        [...byId].find(
          ([id, { name }]) => name === device.name && !devices.all.some((other) => other.id === id),
        )
      if (own) {
        if (known) byId.set(own[0], known)
        else byId.delete(own[0])
        seat = own[1]
      }
      byId.set(device.id, { players: seat.players, name: device.name })
    }
    device.players = seat.players
  }
}
