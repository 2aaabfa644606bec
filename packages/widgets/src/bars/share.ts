import type { Accessible, Color } from '@solid-hud/core'
import { clamp } from '@solid-hud/nav/common'

/** The props that every meter shares. */
export interface MeterProps {
  /** The amount, from 0 to `max`. It is clamped to that range, and NaN counts as 0. */
  value: number
  /** The value at which it is full; 100 by default. */
  max?: number | undefined
  /** Colours that take over while the filled share, from 0 to 1, is `below` a mark. The lowest mark wins. */
  thresholds?: readonly { below: number; color: Color }[] | undefined
}

/** How much of a meter an amount fills, from 0 to 1. */
export function shareOf(value: number, max = 100): number {
  return max > 0 ? clamp(value / max, 0, 1) : 0
}

export function thresholdColor(thresholds: MeterProps['thresholds'], share: number): Color | undefined {
  let found: { below: number; color: Color } | undefined
  for (const mark of thresholds ?? [])
    if (share < mark.below && mark.below < (found?.below ?? Infinity)) found = mark
  return found?.color
}

/** What a screen reader is told of a meter. */
export const describeMeter = (share: () => number): Accessible => ({
  role: 'meter',
  min: 0,
  max: 100,
  get value() {
    return Math.round(share() * 100)
  },
})
