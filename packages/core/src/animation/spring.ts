import type { Accessor } from '../reactive/index'
import { type FollowOptions, follow } from './follow'

/** The options of `createSpring`. Each number must be above 0. */
export interface SpringOptions extends FollowOptions {
  /** How hard it is pulled to the target; 170 by default. */
  stiffness?: number | undefined
  /** How much it is slowed; 26 by default, which does not overshoot. With less, it bounces. */
  damping?: number | undefined
  /** How slowly it answers the pull; 1 by default. */
  mass?: number | undefined
  /** How near counts as arrived; 0.001 by default. */
  precision?: number | undefined
}

/** A number that is pulled to `target`, and keeps its speed when that changes. It is exact at any frame rate. */
export function createSpring(target: Accessor<number>, options: SpringOptions = {}): Accessor<number> {
  const { stiffness = 170, damping = 26, mass = 1, precision = 0.001 } = options
  for (const [name, value] of Object.entries({ stiffness, damping, mass, precision })) {
    if (!(value > 0 && value < Infinity))
      throw new Error(`solid-hud: a spring's ${name} must be a number above 0, not ${value}.`)
  }
  const decay = damping / (2 * mass)
  const square = stiffness / mass - decay ** 2
  const rate = Math.max(Math.sqrt(Math.abs(square)), 1e-6)
  let velocity = 0

  return follow('createSpring', target, options, (from, to, interrupted) => {
    const gap = from - to
    if (!interrupted) velocity = 0
    const speed = velocity
    return (elapsed) => {
      const time = elapsed / 1000
      // The decay is folded into each term, so that a long frame cannot overflow a hyperbolic function.
      const slow = Math.exp((square > 0 ? -decay : rate - decay) * time)
      const fast = Math.exp((-rate - decay) * time)
      const even = square > 0 ? slow * Math.cos(rate * time) : (slow + fast) / 2
      const odd = (square > 0 ? slow * Math.sin(rate * time) : (slow - fast) / 2) / rate
      const offset = gap * even + (speed + decay * gap) * odd
      velocity = speed * even - (decay * speed + (stiffness / mass) * gap) * odd
      return Math.abs(offset) > precision || Math.abs(velocity) > precision * 10 ? to + offset : undefined
    }
  })
}
