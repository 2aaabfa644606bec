import type { Accessor } from '../reactive/index'
import { type Timing, progressAt } from './easing'
import { type FollowOptions, follow } from './follow'

/** The options of `createTween`. The timing is read at each change of target. */
export interface TweenOptions extends Timing, FollowOptions {}

/** A number that eases to `target` from wherever it is, each time that changes. */
export function createTween(target: Accessor<number>, options: TweenOptions): Accessor<number> {
  return follow('createTween', target, options, (from, to) => {
    const { duration, delay = 0, easing } = options
    const timing = { duration, delay, easing }
    return (elapsed) =>
      elapsed < duration + delay ? from + (to - from) * progressAt(timing, elapsed) : undefined
  })
}
