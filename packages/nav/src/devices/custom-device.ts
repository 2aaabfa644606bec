import { checkBinding } from './controls'
import { DeviceState, stickSides } from './device-state'
import type { Devices } from './devices'
import type { CustomDevice, InputMode } from './types'

/** Connects a device that the game feeds. `mode` defaults to `touch`. */
export function addDevice(devices: Devices, id: string, mode: InputMode = 'touch'): CustomDevice {
  if (devices.all.some((device) => device.id === id))
    throw new Error(`solid-hud: A device called "${id}" is already connected.`)
  const device = new DeviceState(id, mode, devices.enqueue)
  const checked = new Set<string>()
  const accepts = (control: string, stick?: boolean): boolean => {
    if (!checked.has(control) && !control.startsWith('action:')) checkBinding(control, stick)
    checked.add(control)
    return devices.all.includes(device)
  }
  devices.connect(device)
  return Object.assign(device, {
    set: (control: string, value: number | boolean): void => {
      if (accepts(control)) device.write(control, Number(value))
    },
    setStick: (stick: string, x: number, y: number): void => {
      const length = Math.max(1, Math.hypot(x, y))
      if (accepts(stick, true)) device.writeStick(stickSides(stick), x / length || 0, y / length || 0)
    },
    remove: (): void => devices.disconnect(device),
  })
}
