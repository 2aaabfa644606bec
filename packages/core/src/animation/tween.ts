import type { Timing } from '../contract/timing'
import { useNodeRuntime } from '../node/runtime'
import { type Accessor, hasProp, watch } from '../reactive/index'
import { easingFunction, isEasing } from '../style/easing'
import { progressAt } from './easing'
import { type FollowOptions, follow } from './follow'

/** The options of `createTween`. The timing is read at each change of target. */
export interface TweenOptions extends Timing, FollowOptions {}

/**
 * A number that eases to `target` from wherever it is, each time that changes.
 *
 * @example
 * ```tsx
 * const shown = createTween(gold, { duration: 600 })
 * const label = <Text>{Math.round(shown())}</Text>
 * ```
 */
export function createTween(target: Accessor<number>, options: TweenOptions): Accessor<number> {
  const runtime = useNodeRuntime('createTween')
  // A bad easing is reported when it is set, and the default takes its place.
  if (hasProp(options, 'easing')) {
    watch(
      () => options.easing,
      (easing) => runtime.guard(easingFunction, easing),
    )
  }
  return follow('createTween', target, options, (from, to) => {
    const { duration, delay = 0, easing } = options
    const timing = { duration, delay, easing: isEasing(easing) ? easing : undefined }
    return (elapsed) =>
      elapsed < duration + delay ? from + (to - from) * progressAt(timing, elapsed) : undefined
  })
}
