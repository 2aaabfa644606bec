import { endWithOwner, unowned } from '../reactive/index'
import type { Peer } from './bridge-types'
import { Listeners, createReporter } from '@solid-hud/nav/common'
import type { ErrorOptions } from './error-options'

/** Hears an event. `sender` is the peer that it came from, if it came over a bridge. */
export type GameEventListener<Payload> = (payload: Payload, sender: Peer | undefined) => unknown

/** The listening half of a dispatcher. `Payloads` maps each event's name to what it carries. */
export interface EventSubscriber<Payloads> {
  /** The declared names. */
  readonly names: readonly (keyof Payloads & string)[]
  /** Listens until the returned function is called or the current component ends. */
  on<Name extends keyof Payloads>(name: Name, listener: GameEventListener<Payloads[Name]>): () => void
  /** As `on`, for the next event only. */
  once<Name extends keyof Payloads>(name: Name, listener: GameEventListener<Payloads[Name]>): () => void
  /** Removes a listener, however often it was added. */
  off<Name extends keyof Payloads>(name: Name, listener: GameEventListener<Payloads[Name]>): void
}

/** A typed dispatcher. Every method throws for a name that was not declared. */
export interface Events<Payloads> extends EventSubscriber<Payloads> {
  /** Calls the listeners now, in the order added. One that throws is reported and stops no other. */
  emit<Name extends keyof Payloads>(
    name: Name,
    ...rest: undefined extends Payloads[Name]
      ? [payload?: Payloads[Name], sender?: Peer]
      : [payload: Payloads[Name], sender?: Peer]
  ): void
  /** Removes the listeners of one event, or of all. */
  clear(name?: keyof Payloads): void
  /** Counts the listeners of one event, or of all. */
  listenerCount(name?: keyof Payloads): number
  /** A view for add-ons, which can neither emit nor clear. */
  readonly listenOnly: EventSubscriber<Payloads>
}

/** The error for a name that was not declared. */
export function undeclared(kind: string, name: unknown, names: readonly string[]): Error {
  return new Error(
    `solid-hud: Unknown ${kind} "${String(name).slice(0, 64)}". Declared: ${names.join(', ')}.`,
  )
}

/**
 * Makes a dispatcher, which tells listeners of the named events.
 *
 * @example
 * ```tsx
 * const events = createEvents<{ damage: number }>(['damage'])
 * events.on('damage', (amount) => console.log(amount))
 * events.emit('damage', 12)
 * ```
 */
export function createEvents<Payloads = Record<string, unknown>>(
  names: readonly NoInfer<keyof Payloads & string>[],
  options: ErrorOptions = {},
): Events<Payloads> {
  type List = Listeners<GameEventListener<never>>
  const report = createReporter(options.onError)
  const lists = new Map<unknown, List>(names.map((name) => [name, new Listeners(report)]))

  function listOf(name: unknown): List {
    const list = lists.get(name)
    if (!list) throw undeclared('event', name, names)
    return list
  }

  const listsOf = (name: unknown): List[] => (name === undefined ? [...lists.values()] : [listOf(name)])
  const listenOnly = Object.freeze<EventSubscriber<Payloads>>({
    names: Object.freeze([...names]),
    on: (name, listener) => endWithOwner(listOf(name).add(listener)),
    once: (name, listener) => endWithOwner(listOf(name).add(listener, { once: true })),
    off: (name, listener) => listOf(name).remove(listener),
  })

  return {
    ...listenOnly,
    listenOnly,
    // An effect that emits must not come to depend on what the listeners read.
    emit: (name, ...[payload, sender]) =>
      unowned(() => listOf(name).each((listener) => listener(payload as never, sender))),
    clear: (name) => listsOf(name).forEach((list) => list.clear()),
    listenerCount: (name) => listsOf(name).reduce((sum, list) => sum + list.size, 0),
  }
}
