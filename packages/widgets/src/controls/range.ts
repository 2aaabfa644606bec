import { useHud } from '@solid-hud/core'
import { type Accessor, createMemo } from '@solid-hud/core/reactive'
import { clamp } from '@solid-hud/nav/common'

/** The numbers that a control allows. */
export interface RangeProps {
  /** The least value. A `Slider` has 0 by default, and a `NumberInput` has no limit. */
  min?: number | undefined
  /** The greatest value. A `Slider` has 100 by default, and a `NumberInput` has no limit. */
  max?: number | undefined
  /**
   * How far one press moves; 1 by default. On a `Slider` whose range is 1 or less, the default is a hundredth of that.
   */
  step?: number | undefined
}

/** A range that has been checked. */
export interface Range {
  min: number
  max: number
  step: number
}

/** A range that cannot be used is reported, and shrinks to one value until it can. */
export function createRange(widget: string, source: Accessor<Range>): Accessor<Range> {
  const hud = useHud()
  return createMemo(() => {
    const { min, max, step } = source()
    if (typeof min === 'number' && typeof max === 'number' && min <= max && step > 0 && step < Infinity)
      return { min, max, step }
    hud.report(
      new Error(
        `solid-hud: a ${widget} needs min <= max and a step above 0, not min ${min}, max ${max} and step ${step}.`,
      ),
    )
    const only = Number.isFinite(min) ? min : 0
    return { min: only, max: only, step: 1 }
  })
}

/** Drops the noise that binary fractions leave, as in 0.1 + 0.2. */
export const tidy = (value: number): number =>
  Math.abs(value) < 1e5 ? Number(value.toFixed(10)) : Number(value.toPrecision(15))

/** The nearest step, counted from `min`. `max` is allowed even when it is off the steps. */
export function snap(value: number, { min, max, step }: Range): number {
  return value >= max ? max : clamp(tidy(min + Math.round((value - min) / step) * step), min, max)
}
