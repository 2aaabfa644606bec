import type { Easing } from '../contract/timing'
import { type Accessor, createMemo } from '../reactive/index'
import { createTween } from './tween'

/** How something comes and goes. */
export interface PresenceOptions {
  /** In milliseconds; 160 by default. */
  duration?: number | undefined
  /** How the change speeds up and slows down; `out` by default. */
  easing?: Easing | undefined
  /** It has fully arrived. */
  onEntered?: (() => void) | undefined
  /** It has gone. */
  onExited?: (() => void) | undefined
}

const DEFAULT_DURATION_MS = 160

/** Keeps something `mounted` until its `progress` has eased from 1 back to 0. Both are reactive. */
export function createPresence(
  when: Accessor<boolean>,
  options: PresenceOptions = {},
): { mounted: Accessor<boolean>; progress: Accessor<number> } {
  const progress = createTween(() => (when() ? 1 : 0), {
    from: 0,
    get duration() {
      return options.duration ?? DEFAULT_DURATION_MS
    },
    get easing() {
      return options.easing
    },
    onEnd: (value) => (value ? options.onEntered : options.onExited)?.(),
  })
  return { mounted: createMemo(() => when() || progress() !== 0), progress }
}
