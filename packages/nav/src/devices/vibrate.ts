import { clamp } from '../common/clamp'
import type { Pad } from './pad'
import type { Device, Vibration } from './types'

const LONGEST_MS = 5000

/** Rumbles a pad. Resolves to false where it cannot vibrate or its player has turned that off, and never rejects. */
export async function vibrate(
  device: Device,
  { durationMs = 100, strong = 0.5, weak = 0.5 }: Vibration = {},
): Promise<boolean> {
  const actuator = (device as Partial<Pad>).state?.vibrationActuator
  const strength = (device as Partial<Pad>).comfort?.vibration ?? 1
  if (!actuator?.playEffect || !strength) return false
  try {
    // A browser may refuse the whole effect for one number that is out of range.
    await actuator.playEffect('dual-rumble', {
      duration: clamp(durationMs, 0, LONGEST_MS),
      strongMagnitude: clamp(strong, 0, 1) * strength,
      weakMagnitude: clamp(weak, 0, 1) * strength,
    })
    return true
  } catch {
    // A hidden page may not vibrate.
    return false
  }
}
