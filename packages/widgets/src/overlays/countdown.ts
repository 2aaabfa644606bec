import { useFrame } from '@solid-hud/core'
import { createMemo, watch } from '@solid-hud/core/reactive'

/** Calls `done` once `wait` has given the same number of milliseconds for that long. `false` stops the count. */
export function createCountdown(wait: () => number | false, done: () => void): void {
  const duration = createMemo(wait)
  watch(duration, (total) => {
    if (total === false || total === Infinity) return
    let left = total
    const stop = useFrame((deltaMs) => {
      left -= deltaMs
      if (left > 0) return
      stop()
      done()
    })
  })
}
