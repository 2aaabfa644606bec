// Merging and splitting props. Solid 2's `merge` lets `undefined` win, so both versions use these.
import { $PROXY, untrack } from 'solid-js'
import { createMemo } from './signals'

type Props = Record<string | symbol, unknown>
type Source = Props | (() => Props | undefined) | undefined

/** Unlike a property descriptor, this allocates nothing. */
export const hasGetter = (object: object, key: string): boolean =>
  (object as { __lookupGetter__(key: string): unknown }).__lookupGetter__?.(key) !== undefined

/** Whether an object is a store, or props that were merged or split. Any of its keys can come, go or change. */
export const isProxy = (object: object): boolean => $PROXY in object

/** Whether reading a prop may read a signal. */
export const isLive = (props: object, key: string): boolean => isProxy(props) || hasGetter(props, key)

/** Whether a prop is given now. It is for a component's body, where Solid 2 would warn of asking a proxy. */
export const hasProp = (props: object, key: string): boolean =>
  isProxy(props) ? untrack(() => key in props) : key in props

/** Props whose keys are not known in advance. */
function proxyOf(get: (key: string) => unknown, has: (key: string) => boolean, keys: () => string[]): Props {
  const proxy: Props = new Proxy<Props>(
    {},
    {
      get(_, key) {
        if (typeof key === 'string') return get(key)
        return key === $PROXY ? proxy : undefined
      },
      has: (_, key) => (typeof key === 'string' ? has(key) : key === $PROXY),
      ownKeys: keys,
      getOwnPropertyDescriptor: (_, key) => ({ configurable: true, enumerable: true, get: () => proxy[key] }),
      // Props are read-only, and Solid ignores a write to them too.
      set: () => true,
    },
  )
  return proxy
}

function keysOf(props: object | undefined): string[] {
  const keys: string[] = []
  for (const key in props) keys.push(key)
  return keys
}

/** Copies a prop as a value if it cannot change, and as a getter if it can. */
function define(target: Props, key: string, isChanging: boolean, get: () => unknown): void {
  if (isChanging) Object.defineProperty(target, key, { get, enumerable: true, configurable: true })
  else target[key] = get()
}

type Defined<Under, Over> = undefined extends Over ? Exclude<Over, undefined> | Under : Over
type MergeTwo<Under, Over> = Omit<Under, keyof Over> &
  Omit<Over, keyof Under> & { [Key in keyof Under & keyof Over]: Defined<Under[Key], Over[Key]> }
type PropsOf<Given> = Given extends () => infer Result ? NonNullable<Result> : NonNullable<Given>

/** The props that `withDefaults` makes of its sources. */
export type Merged<Sources extends unknown[], Under = object> = Sources extends [infer First, ...infer Rest]
  ? Merged<Rest, MergeTwo<Under, PropsOf<First>>>
  : Under

/** Joins props, and keeps them reactive. Each has its last value that is not `undefined`. */
export function withDefaults<Sources extends unknown[]>(...given: Sources): Merged<Sources> {
  const sources = (given as Source[]).map((source) =>
    typeof source === 'function' ? createMemo(source) : source,
  )
  const resolve = (source: Source): Props | undefined => (typeof source === 'function' ? source() : source)
  const keys = (): string[] => [...new Set(sources.flatMap((source) => keysOf(resolve(source))))]
  function get(key: string): unknown {
    for (let index = sources.length - 1; index >= 0; index--) {
      const value = resolve(sources[index])?.[key]
      if (value !== undefined) return value
    }
    return undefined
  }

  if (sources.some((source) => typeof source === 'function' || (source && isProxy(source)))) {
    const has = (key: string): boolean => sources.some((source) => key in (resolve(source) ?? {}))
    return proxyOf(get, has, keys) as Merged<Sources>
  }
  const merged: Props = {}
  for (const key of keys()) {
    const isChanging = sources.some((source) => source && hasGetter(source, key))
    define(merged, key, isChanging, () => get(key))
  }
  return merged as Merged<Sources>
}

/** The props that `split` makes: one object for each list of keys, and then the rest. */
export type Split<Whole, Lists extends (readonly (keyof Whole)[])[]> = [
  ...{ [Index in keyof Lists]: Pick<Whole, Lists[Index][number]> },
  Omit<Whole, Lists[number][number]>,
]

function pickProps(props: Props, isWanted: (key: string) => boolean): Props {
  if (isProxy(props)) {
    return proxyOf(
      (key) => (isWanted(key) ? props[key] : undefined),
      (key) => isWanted(key) && key in props,
      () => keysOf(props).filter(isWanted),
    )
  }
  const picked: Props = {}
  for (const key in props) if (isWanted(key)) define(picked, key, hasGetter(props, key), () => props[key])
  return picked
}

/** Splits props by lists of keys, and keeps them reactive. A key goes to the first list that names it. */
export function split<
  Whole extends object,
  Lists extends [readonly (keyof Whole)[], ...(readonly (keyof Whole)[])[]],
>(props: Whole, ...lists: Lists): Split<Whole, Lists> {
  const listOf = (key: string): number => lists.findIndex((list) => list.includes(key as keyof Whole))
  const named = lists.map((_, index) => pickProps(props as Props, (key) => listOf(key) === index))
  return [...named, pickProps(props as Props, (key) => listOf(key) < 0)] as unknown as Split<Whole, Lists>
}
