import {
  easeBackOut,
  easeBounceOut,
  easeCubicIn,
  easeCubicInOut,
  easeCubicOut,
  easeElasticOut,
} from 'd3-ease'
import type { Easing } from '../contract/timing'

const EASINGS = new Map<unknown, (time: number) => number>([
  ['linear', (time) => time],
  ['in', easeCubicIn],
  ['out', easeCubicOut],
  ['inOut', easeCubicInOut],
  ['back', easeBackOut],
  ['bounce', easeBounceOut],
  ['elastic', easeElasticOut],
])

export const EASING_NAMES = [...EASINGS.keys()].join(', ')

export const isEasing = (value: unknown): value is Easing | undefined =>
  value === undefined || typeof value === 'function' || EASINGS.has(value)

/** The function of an easing. It throws for an unknown name. */
export function easingFunction(easing: Easing = 'out'): (time: number) => number {
  if (typeof easing === 'function') return easing
  const found = EASINGS.get(easing)
  if (!found) throw new Error(`solid-hud: "${easing}" is not an easing. Use one of ${EASING_NAMES}.`)
  return found
}
