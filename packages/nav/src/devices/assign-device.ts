import type { Engine } from '../input/engine'
import { Seats } from './seats'
import type { Device } from './types'

/** Gives a device to a player, to several, or to none (`[]`). An id need not be connected yet. */
export function assignDevice(engine: Engine, device: Device | string, to: number | readonly number[]): void {
  const { devices, events } = engine
  const id = typeof device === 'string' ? device : device.id
  const players = [to].flat()
  if (!players.every((player) => Number.isInteger(player) && player >= 0))
    throw new Error(
      `solid-hud: Players are numbered from 0; "${id}" cannot be assigned to ${players.join(', ')}.`,
    )
  devices.seats ??= new Seats(devices)
  devices.seats.assign(id, players)
  for (const player of players) engine.player(player)
  const connected = devices.all.find((other) => other.id === id)
  if (!connected) return
  // A player who keeps the device keeps its prompts too.
  const losers = connected.players.filter((player) => !players.includes(player))
  devices.forget(connected, losers)
  connected.players = players
  events.emit('assign', connected)
}
