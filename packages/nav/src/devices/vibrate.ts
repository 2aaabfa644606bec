import type { Pad } from './pad'
import type { Device, Vibration } from './types'

/** Rumbles a pad. Resolves to false where the device or the browser cannot vibrate, and never rejects. */
export async function vibrate(
  device: Device,
  { durationMs = 100, strong = 0.5, weak = 0.5 }: Vibration = {},
): Promise<boolean> {
  const actuator = (device as Partial<Pad>).state?.vibrationActuator
  if (!actuator?.playEffect) return false
  try {
    await actuator.playEffect('dual-rumble', {
      duration: durationMs,
      // A browser refuses the whole effect if either is past 1.
      strongMagnitude: Math.min(strong, 1),
      weakMagnitude: Math.min(weak, 1),
    })
    return true
  } catch {
    // A hidden page may not vibrate.
    return false
  }
}
