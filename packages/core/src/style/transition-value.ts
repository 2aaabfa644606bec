import type { StyleTransition, Transition } from '../contract/style'
import type { Timing } from '../contract/timing'
import type { ParsedTransition } from '../node/look'
import { EASING_NAMES, isEasing } from './easing'
import { type ValueType, expected, isObject } from './values'

const TIMING_KEYS = new Set(['duration', 'delay', 'easing'])
const ONE_FORM = 'milliseconds, or a { duration, delay, easing }'
const FORMS = 'milliseconds, a { duration, delay, easing }, or either of these for each property'

/** A value for `style.transition`, which also takes the timing as it is. */
export function ease(timing: Transition): StyleTransition {
  return { kind: 'transition', timing }
}

function parseTiming(value: unknown, forms = FORMS): Timing {
  const { duration, delay = 0, easing } = isObject(value) ? value : ({ duration: value } as Partial<Timing>)
  if (!Number.isFinite(duration) || !Number.isFinite(delay)) expected(forms)
  if (!isEasing(easing))
    expected(`eased by a function or by one of ${EASING_NAMES}, and "${String(easing)}" is not an easing`)
  return { duration: duration as number, delay: delay as number, easing }
}

/** One timing, or its duration alone. */
export const timing: ValueType<Timing> = {
  parse(value) {
    const parsed = parseTiming(value, ONE_FORM)
    return parsed.duration >= 0 ? parsed : expected('a duration from 0 up')
  },
}

/** The value of `transition`. `isProperty` says which names it may list. */
export function transitionOf(isProperty: (name: string) => boolean): ValueType<ParsedTransition> {
  return {
    parse(value) {
      const timing = isObject(value) && value.kind === 'transition' ? value.timing : value
      if (!isObject(timing) || Object.keys(timing).some((key) => TIMING_KEYS.has(key)))
        return parseTiming(timing)
      const timings = new Map<string, Timing>()
      for (const [name, own] of Object.entries(timing)) {
        if (!isProperty(name)) expected(`timings of style properties, and "${name}" is not one`)
        if (own !== undefined) timings.set(name, parseTiming(own))
      }
      return timings
    },
  }
}
