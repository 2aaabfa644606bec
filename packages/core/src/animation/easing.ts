import type { Timing } from '../contract/timing'
import { easingFunction } from '../style/easing'

/** How far a timing has come after `elapsed` milliseconds. It is exactly 1 from the end on. */
export function progressAt(timing: Timing, elapsed: number): number {
  const time = elapsed - (timing.delay ?? 0)
  if (time >= timing.duration) return 1
  return time <= 0 ? 0 : easingFunction(timing.easing)(time / timing.duration)
}
