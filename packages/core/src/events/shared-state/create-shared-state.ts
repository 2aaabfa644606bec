import type { Peer } from '../bridge-types'
import type { Endpoint } from '../link'
import { Listeners, createReporter } from '@solid-hud/nav/common'
import { endWithOwner } from '../../reactive/index'
import type { ErrorOptions } from '../error-options'
import { Owner } from './owner'
import type { Store } from './protocol'
import { Replica } from './replica'
import {
  type Scalar,
  type SharedValue,
  type Values,
  type Write,
  isSame,
  kindOf,
  resultOf,
  valueOf,
} from './values'

/** How shared state is set up. */
export interface SharedStateOptions extends ErrorOptions {
  /** Tells apart several states on one connection. */
  name?: string
}

/** The names whose values are of a type. */
type NamesOf<Shape, Type> = { [Name in keyof Shape]: Shape[Name] extends Type ? Name : never }[keyof Shape]

/** Values that several threads or machines read and write. One of them serves, and the others join. */
export interface SharedState<Shape> {
  /** The declared names. */
  readonly names: readonly (keyof Shape & string)[]
  /** The latest value known here. It is not reactive; see `useSharedState`. */
  get<Name extends keyof Shape>(name: Name): Shape[Name]
  /** Replaces a value. Of two concurrent sets, the one that reaches the owner last wins. */
  set<Name extends keyof Shape>(name: Name, value: Shape[Name]): void
  /** Adds to a number (by default 1). Concurrent additions all count. */
  add(name: NamesOf<Shape, number>, amount?: number): void
  /** Turns a boolean over. Concurrent toggles all count. */
  toggle(name: NamesOf<Shape, boolean>): void
  /** Adds text to a string, or an entry to a list. Concurrent additions all arrive, in the order that they reach the owner. */
  append<Name extends NamesOf<Shape, string | readonly Scalar[]>>(
    name: Name,
    added: Shape[Name] extends readonly (infer Entry)[] ? Entry : string,
  ): void
  /** Writes one key of a map, or with `undefined` removes it. Concurrent writes to other keys are kept. */
  setKey<
    Name extends NamesOf<Shape, Readonly<Record<string, Scalar>>>,
    Key extends keyof Shape[Name] & string,
  >(
    name: Name,
    key: Key,
    value: Shape[Name][Key] | undefined,
  ): void
  /** Hears which values changed, when the task ends or at `flush`, until the returned function is called or the current component ends. */
  onChange(listener: (name: keyof Shape & string) => void): () => void
  /** Makes this the owner, and serves one more peer. */
  serve(endpoint: Endpoint, options?: { readOnly?: boolean }): Omit<Peer, 'id'>
  /** Follows an owner. After a dropped connection, join again: no write is lost or counted twice. */
  join(endpoint: Endpoint): Omit<Peer, 'id'>
  /** Sends the writes so far, which otherwise go together when the current task ends. */
  flush(): void
  /** Sends what is left and disconnects, as the end of the component that made the state does. */
  close(): void
}

/** Keeps `false` in the initial values from being taken as the only value allowed. */
type Widened<Shape> = { [Name in keyof Shape]: Shape[Name] extends boolean ? boolean : Shape[Name] }

/**
 * Makes values that stay the same across Workers and sockets. Every side declares the same names, and each value keeps
 * the type that it starts with.
 */
export function createSharedState<Shape extends Record<keyof Shape, SharedValue>>(
  initial: Shape,
  options: SharedStateOptions = {},
): SharedState<Widened<Shape>> {
  const report = createReporter(options.onError)
  const values: Values = new Map(Object.entries(initial))
  for (const write of values) values.set(write[0], resultOf(values, write))
  const start = new Map(values)
  const listeners = new Listeners<(name: never) => void>(report)
  const untold = new Set<string>()
  let scheduled = false

  function change(name: string, value: SharedValue): void {
    if (isSame(values.get(name)!, value)) return
    values.set(name, value)
    untold.add(name)
    schedule()
  }

  const store: Store = {
    name: options.name ?? '',
    values,
    report,
    apply: (write) => change(write[0], resultOf(values, write)),
  }
  // Until it serves, a state may yet join, so it keeps its writes as a replica does.
  let role: Owner | Replica = new Replica(store, start)
  let joined = false

  function schedule(): void {
    if (scheduled) return
    scheduled = true
    queueMicrotask(flush)
  }

  function flush(): void {
    scheduled = false
    role.flush()
    if (!untold.size) return
    // Listeners run only between whole batches, so they can write without disturbing one.
    const names = [...untold]
    untold.clear()
    for (const name of names) listeners.emit(name as never)
  }

  function write(name: PropertyKey, value: unknown, isRelative: boolean): void {
    const wanted = [name, value, isRelative] as Write
    const next = resultOf(values, wanted)
    change(wanted[0], next)
    role.note(isRelative ? wanted : [wanted[0], next])
    schedule()
  }

  /** Makes a relative write, which means something else for each kind of value, so the kind is checked first. */
  function alter(verb: string, kinds: readonly string[], name: PropertyKey, by: unknown): void {
    const kind = kindOf(valueOf(values, name as string))
    if (!kinds.includes(kind))
      throw new Error(`solid-hud: The shared value "${String(name)}" is a ${kind}; it cannot ${verb}.`)
    write(name, kind === 'list' ? [by] : by, true)
  }

  const bothRoles = (): Error => new Error('solid-hud: Shared state can either serve or join, not both.')

  return {
    names: [...values.keys()] as never[],
    get: (name) => valueOf(values, name as string) as never,
    set: (name, value) => write(name, value, false),
    add: (name, amount = 1) =>
      alter(`add a ${typeof amount}`, typeof amount === 'number' ? ['number'] : [], name, amount),
    toggle: (name) => alter('be toggled', ['boolean'], name, true),
    append: (name, added) => alter('be appended to', ['string', 'list'], name, added),
    setKey: (name, key, value) => alter('take a key', ['object'], name, { [key]: value ?? null }),
    onChange: (listener) => endWithOwner(listeners.add(listener)),
    flush,
    serve(endpoint, { readOnly = false } = {}) {
      if (joined) throw bothRoles()
      if (role instanceof Replica) role = new Owner(store)
      return role.serve(endpoint, readOnly)
    },
    join(endpoint) {
      if (role instanceof Owner) throw bothRoles()
      joined = true
      return role.join(endpoint)
    },
    close: endWithOwner(() => {
      role.flush()
      role.close()
    }),
  }
}
