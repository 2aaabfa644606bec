import { undeclared } from '../create-events'

type Scalar = number | boolean | string

/** What shared state can hold: a finite number, a boolean, a string, or a small flat map of those. */
export type SharedValue = Scalar | Readonly<Record<string, Scalar>>

/** Values by name. */
export type Values = Map<string, SharedValue>

/** Sets a value or, with `add`, adds to it. */
export type Write = readonly [name: string, value: SharedValue, add?: boolean]

const LONGEST_STRING = 4096
const MOST_ENTRIES = 256
const LONGEST_MAP = 65_536

function isScalar(value: unknown): boolean {
  return typeof value === 'string'
    ? value.length <= LONGEST_STRING
    : typeof value === 'boolean' || Number.isFinite(value)
}

function isSmallMap(value: unknown): boolean {
  if (Object.prototype.toString.call(value) !== '[object Object]') return false
  const entries = Object.values(value as object)
  return (
    entries.length <= MOST_ENTRIES && entries.every(isScalar) && JSON.stringify(value).length <= LONGEST_MAP
  )
}

/** The value that a name has. */
export function valueOf(values: Values, name: string): SharedValue {
  const value = values.get(name)
  if (value === undefined) throw undeclared('shared value', name, [...values.keys()])
  return value
}

/** The value that a write leads to. It throws for one that is of the wrong type or past the limits. */
export function resultOf(values: Values, [name, value, add]: Write): SharedValue {
  const current = valueOf(values, name)
  const type = add ? 'number' : typeof current
  if (typeof value !== type || typeof current !== type) {
    throw new Error(
      `solid-hud: The shared value "${name}" is a ${typeof current}; it cannot ${add ? 'add' : 'take'} a ${typeof value}.`,
    )
  }
  const next = add ? (current as number) + (value as number) : value
  if (isScalar(next)) return next
  if (isSmallMap(next)) return Object.freeze({ ...(next as object) })
  throw new Error(
    `solid-hud: The shared value "${name}" must be a finite number, a boolean, a string of at most ${LONGEST_STRING} ` +
      `characters, or a plain object of at most ${MOST_ENTRIES} of those and ${LONGEST_MAP} characters.`,
  )
}

/** Whether two values are alike. */
export function isSame(a: SharedValue, b: SharedValue): boolean {
  return a === b || (typeof a === 'object' && JSON.stringify(a) === JSON.stringify(b))
}

/** The longest message that a state with these values can need, with every character escaped. */
export function longestMessage(values: Values): number {
  return 1024 + values.size * (LONGEST_MAP + 1024)
}
