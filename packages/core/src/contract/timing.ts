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
