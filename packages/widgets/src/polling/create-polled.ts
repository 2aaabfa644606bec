import { useFrame, whileShown } from '@solid-hud/core'
import { type Accessor, createSignal, untrack } from '@solid-hud/core/reactive'

/** The options of `createPolled`. */
export interface PollOptions<T> {
  /** Milliseconds of the HUD's clock between reads. Every frame by default. */
  interval?: number | undefined
  /** Whether two values are the same; `Object.is` by default. */
  equals?: ((before: T, now: T) => boolean) | undefined
}

/**
 * Makes a signal of a value in the game's plain state. It reads the value each frame, or at an interval, and signals
 * only when that has changed.
 *
 * @example
 * ```tsx
 * const health = createPolled(() => hero.health)
 * const bar = <ProgressBar value={health()} />
 * ```
 */
export function createPolled<T>(read: () => T, options: PollOptions<T> = {}): Accessor<T> {
  const { interval = 0, equals = Object.is } = options
  let last = untrack(read)
  let waited = 0
  const [value, setValue] = createSignal(last, { equals: false })
  const latest = (): T => last
  // A prepared screen's frames rest while it is put away, so a read is due when it opens.
  let isJustRead = true
  whileShown(() => {
    if (!isJustRead) waited = interval
  })
  isJustRead = false
  useFrame((deltaMs) => {
    waited += deltaMs
    if (waited < interval) return
    waited = interval > 0 ? waited % interval : 0
    const now = read()
    if (equals(last, now)) return
    last = now
    setValue(latest)
  })
  return value
}
