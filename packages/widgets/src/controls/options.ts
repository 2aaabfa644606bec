import { type Accessor, createMemo } from '@solid-hud/core/reactive'
import type { Identity } from '../identity/match-items'
import type { Numbers } from '../locale/numbers'

/** One of several choices. */
export interface Option<T> {
  /** What `onChange` is given when it is chosen. */
  value: T
  /** The value as text by default. */
  label?: string | undefined
  /** Shows it, and refuses it. False by default. */
  disabled?: boolean | undefined
}

/** Choices. A bare string or number is both value and label. */
export type Options<T> = readonly (Option<T> | (T & (string | number)))[]

export const listOptions = <T>(options: Options<T> = []): Option<T>[] =>
  options.map((option) => (typeof option === 'object' ? (option as Option<T>) : { value: option }))

export function labelOf(option: Option<unknown> | undefined, numbers: Numbers): string {
  if (!option) return ''
  const { label, value } = option
  return label ?? (typeof value === 'number' ? numbers.format(value) : String(value))
}

/** The next enabled option in a direction, if there is one. */
export function neighbour<T>(
  options: Option<T>[],
  value: T | undefined,
  step: number,
  wrap: boolean,
): Option<T> | undefined {
  const at = options.findIndex((option) => option.value === value)
  const [before, after] = [options.slice(0, Math.max(0, at)), options.slice(at + 1)]
  const ahead = wrap || at < 0 ? [...after, ...before] : step > 0 ? after : before
  return (step > 0 ? ahead : ahead.reverse()).find((option) => !option.disabled)
}

/** An option is known by its value, whatever its label and its place. */
export const BY_VALUE: Identity<Option<unknown>> = {
  clues: [(option) => option.value],
  couldBecome: (before, after) => before.value === after.value,
}

/** What is shown while nothing is chosen: the first enabled option, which then stays for as long as it is offered. */
export function createFallback<T>(options: Accessor<Option<T>[]>): Accessor<T | undefined> {
  return createMemo((last?: T) => {
    const enabled = options().filter((option) => !option.disabled)
    return (enabled.find((option) => option.value === last) ?? enabled[0])?.value
  })
}
