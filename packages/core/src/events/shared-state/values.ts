import { undeclared } from '../create-events'

/** A single value, or an entry of a list or a map. */
export type Scalar = number | boolean | string

/** What shared state can hold: a finite number, a boolean, a string, or a small flat list or map of those. */
export type SharedValue = Scalar | readonly Scalar[] | Readonly<Record<string, Scalar>>

/** Values by name. */
export type Values = Map<string, SharedValue>

/** New values for some keys of a map. `null` removes a key. */
type Patch = Readonly<Record<string, Scalar | null>>

/**
 * Sets a value, or with `isRelative`, changes whatever it is by then: a number is added, `true` toggles, text and
 * lists are appended, and a map is patched.
 */
export type Write = readonly [name: string, value: SharedValue | Patch, isRelative?: boolean]

const LONGEST_STRING = 4096
const MOST_ENTRIES = 256
const LONGEST_MAP = 65_536
/** A patch can name every key that a map had, and then as many new ones. */
export const LONGEST_WRITE = LONGEST_MAP * 3

/** A value's type, as an error names it. */
export const kindOf = (value: unknown): string => (Array.isArray(value) ? 'list' : typeof value)

function isScalar(value: unknown): boolean {
  return typeof value === 'string'
    ? value.length <= LONGEST_STRING
    : typeof value === 'boolean' || Number.isFinite(value)
}

const isMap = (value: unknown): boolean => Object.prototype.toString.call(value) === '[object Object]'

function isSmall(value: unknown): boolean {
  if (!isMap(value) && !Array.isArray(value)) return false
  const entries = Array.isArray(value) ? Array.from(value) : Object.values(value as object)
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

/** A value with a relative write of its own kind on top. It serves as well to join two such writes into one. */
export function combine(base: Write[1], change: Write[1]): Write[1] {
  if (typeof base === 'number') return base + (change as number)
  if (typeof base === 'boolean') return base !== change
  if (typeof base === 'string') return base + (change as string)
  if (Array.isArray(base)) return [...base, ...(change as Scalar[])]
  return { ...(base as Patch), ...(change as Patch) }
}

/** The value that a write leads to. It throws for one that is of the wrong type or past the limits. */
export function resultOf(values: Values, [name, value, isRelative]: Write): SharedValue {
  const current = valueOf(values, name)
  if (kindOf(value) !== kindOf(current))
    throw new Error(
      `solid-hud: The shared value "${name}" is a ${kindOf(current)}; it cannot take a ${kindOf(value)}.`,
    )
  let next = isRelative ? combine(current, value) : value
  if (isRelative && isMap(next))
    next = Object.fromEntries(Object.entries(next).filter(([, entry]) => entry !== null))
  if (isScalar(next)) return next as Scalar
  if (isSmall(next)) return Object.freeze(Array.isArray(next) ? [...next] : { ...(next as object) })
  throw new Error(
    `solid-hud: The shared value "${name}" must be a finite number, a boolean, a string of at most ${LONGEST_STRING} ` +
      `characters, or a list or a plain object of at most ${MOST_ENTRIES} of those and ${LONGEST_MAP} characters.`,
  )
}

/** Whether two values are alike. */
export function isSame(a: SharedValue, b: SharedValue): boolean {
  return a === b || (typeof a === 'object' && JSON.stringify(a) === JSON.stringify(b))
}

/** The longest message that a state with these values can need, with every character escaped. */
export function longestMessage(values: Values): number {
  return 1024 + values.size * (LONGEST_WRITE + 1024)
}
