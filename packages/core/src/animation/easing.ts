import {
  easeBackOut,
  easeBounceOut,
  easeCubicIn,
  easeCubicInOut,
  easeCubicOut,
  easeElasticOut,
} from 'd3-ease'

const EASINGS = {
  linear: (time: number): number => time,
  in: easeCubicIn,
  out: easeCubicOut,
  inOut: easeCubicInOut,
  back: easeBackOut,
  bounce: easeBounceOut,
  elastic: easeElasticOut,
}

/** A named curve, or a function from time to progress, both from 0 to 1. */
export type Easing =
  | 'linear'
  | 'in'
  | 'out'
  | 'inOut'
  | 'back'
  | 'bounce'
  | 'elastic'
  | ((time: number) => number)

/** How a change is spread over time. */
export interface Timing {
  /** In milliseconds of the HUD's clock. */
  duration: number
  /** In milliseconds. */
  delay?: number | undefined
  /** `out` by default. */
  easing?: Easing | undefined
}

/** The function of an easing. It throws for an unknown name. */
export function easingFunction(easing: Easing = 'out'): (time: number) => number {
  if (typeof easing === 'function') return easing
  if (Object.keys(EASINGS).includes(easing)) return EASINGS[easing]
  throw new Error(`solid-hud: "${easing}" is not an easing. Use one of ${Object.keys(EASINGS).join(', ')}.`)
}

/** How far a timing has come after `elapsed` milliseconds. It is exactly 1 from the end on. */
export function progressAt(timing: Timing, elapsed: number): number {
  const time = elapsed - (timing.delay ?? 0)
  return time >= timing.duration ? 1 : time <= 0 ? 0 : easingFunction(timing.easing)(time / timing.duration)
}
