/** Plain data. */
export type Json = null | boolean | number | string | readonly Json[] | JsonObject

/** An object of plain data. Those in this folder are never changed in place. */
export interface JsonObject {
  readonly [key: string]: Json
}

/** The keys that lead to a value. */
export type Keys = readonly string[]

/** A value for some keys, or `undefined` to remove it. */
export type Change = readonly [keys: Keys, value: Json | undefined]

/** The most bytes in a file. */
export const MOST_BYTES = 1_048_576

/** How deeply a file's objects and lists may nest. */
export const MOST_DEPTH = 32

/** Whether a value is an object other than a list or a built-in such as `Map`. */
export function isObject(value: unknown): value is JsonObject {
  return Object.prototype.toString.call(value) === '[object Object]'
}

/** The value at some keys. Only own properties count. */
export function valueAt(root: Json | undefined, keys: Keys): Json | undefined {
  let value = root
  for (const key of keys) value = isObject(value) && Object.hasOwn(value, key) ? value[key] : undefined
  return value
}

/** A copy with the changes made in order. */
export function withChanges(root: JsonObject, changes: Iterable<Change>): JsonObject {
  // Each object is copied once, however many changes it takes, so that a file of many keys costs linear time.
  const copy: Record<string, Json> = { ...root }
  // Assigning to `__proto__` would change the copy's prototype.
  const put = (key: string, value: Json): unknown =>
    Object.defineProperty(copy, key, { value, enumerable: true, writable: true, configurable: true })
  const nested = new Map<string, Change[]>()
  for (const [[key, ...rest], value] of changes) {
    if (rest.length) {
      if (!nested.has(key!)) nested.set(key!, [])
      nested.get(key!)!.push([rest, value])
      continue
    }
    nested.delete(key!)
    if (value === undefined) delete copy[key!]
    else put(key!, value)
  }
  for (const [key, inner] of nested) {
    const child = valueAt(copy, [key])
    if (!isObject(child) && inner.every(([, value]) => value === undefined)) continue
    put(key, withChanges(isObject(child) ? child : {}, inner))
  }
  return Object.freeze(copy)
}

/** Whether two values are alike, whatever the order of their keys. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true
  if (Array.isArray(a))
    return Array.isArray(b) && a.length === b.length && a.every((item, i) => isSame(item, b[i]))
  if (!isObject(a) || !isObject(b)) return false
  const keys = Object.keys(a)
  return keys.length === Object.keys(b).length && keys.every((key) => isSame(a[key], valueAt(b, [key])))
}

/** A frozen copy. It throws for what JSON would not give back as it was; `undefined` properties are left out. */
export function toJson(value: unknown, depth: number): Json {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value
  // JSON has no negative zero.
  if (Number.isFinite(value)) return (value as number) + 0
  if (depth >= MOST_DEPTH) throw new Error(`It is nested more than ${MOST_DEPTH} deep.`)
  if (Array.isArray(value)) return Object.freeze(Array.from(value, (item) => toJson(item, depth + 1)))
  if (!isObject(value))
    throw new Error('Expected text, a finite number, true, false, null, a list or a plain object.')
  if (Object.hasOwn(value, '__proto__')) throw new Error('"__proto__" cannot be a key.')
  const entries = Object.entries(value).filter(([, item]) => item !== undefined)
  return Object.freeze(Object.fromEntries(entries.map(([key, item]) => [key, toJson(item, depth + 1)])))
}
