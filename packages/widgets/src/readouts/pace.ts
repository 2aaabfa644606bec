import { type Accessor, createSignal, peek } from '@solid-hud/core/reactive'
import { type ClockProps, useClock } from './clock'

const HOUR_MS = 3_600_000
/** A figure that changed in each frame could not be read. */
const REFRESH_MS = 1000

/** How fast an amount changes. Both are reactive. */
export interface Pace {
  /** The average since the count began. It is `undefined` for the first second. */
  perHour: Accessor<number | undefined>
  /** The milliseconds until a goal is met at that pace: 0 if it has been, and `Infinity` if it never will be. */
  timeTo(goal: number): number
}

/** Starts counting now. */
export function createPace(amount: Accessor<number>, props: ClockProps): Pace {
  const [perHour, setPerHour] = createSignal<number>()
  let first = peek(amount) ?? NaN
  let elapsed = 0
  let refreshedAt = 0
  useClock(props, (deltaMs) => {
    elapsed += deltaMs
    // The count starts again if the amount has only now arrived, or the game has rewound past the start.
    if (!Number.isFinite(first) || elapsed < 0) {
      first = amount()
      elapsed = 0
    }
    if (Math.abs(elapsed - refreshedAt) < REFRESH_MS) return
    refreshedAt = elapsed
    const pace = ((amount() - first) / elapsed) * HOUR_MS
    setPerHour(Number.isFinite(pace) ? pace : undefined)
  })
  return {
    perHour,
    timeTo(goal) {
      const way = goal < first ? -1 : 1
      const left = (goal - amount()) * way
      const pace = (perHour() ?? 0) * way
      if (left <= 0) return 0
      return pace > 0 && left > 0 ? (left / pace) * HOUR_MS : Infinity
    },
  }
}
