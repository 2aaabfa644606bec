import { type Keys, isSame } from '../settings/json'
import type { FormCondition } from './schema'

const has = (list: unknown, item: unknown): boolean =>
  Array.isArray(list) && list.some((each) => isSame(each, item))

export const OPERATORS: Record<FormCondition['operator'], (actual: unknown, wanted: unknown) => boolean> = {
  equals: isSame,
  not_equals: (actual, wanted) => !isSame(actual, wanted),
  contains: (actual, wanted) =>
    typeof actual === 'string' ? actual.includes(String(wanted)) : has(actual, wanted),
  greater_than: (actual, wanted) => typeof actual === 'number' && actual > (wanted as number),
  less_than: (actual, wanted) => typeof actual === 'number' && actual < (wanted as number),
  in: (actual, wanted) => has(wanted, actual),
}

/** Gives the value at some keys. */
export type ValueReader = (keys: Keys) => unknown

/** Whether a node's `visible` or `enabled` is met. An absent one is. */
export function holds(condition: boolean | FormCondition | undefined, read: ValueReader): boolean {
  if (typeof condition !== 'object') return condition ?? true
  return OPERATORS[condition.operator](read(condition.field.split('.')), condition.value)
}
