import { type Endpoint, type Link, openLink } from '../link'
import { type Values, type Write, longestMessage } from './values'

/**
 * `ready`: the owner has begun to listen. `hello`: a replica names itself. `write`: its numbered batch.
 * `state`: values from the owner, with the number of the last batch that they include.
 */
export type Message = ['ready'] | ['hello', id: string] | ['write' | 'state', batch: number, writes: Write[]]

/** What the owner's and the replica's halves need of the state. */
export interface Store {
  readonly name: string
  readonly values: Values
  /** Applies a write and tells the listeners. It throws for a bad one. */
  apply(write: Write): void
  report(error: unknown): void
}

/** One half of the protocol. */
export interface Role {
  /** Notes a write that has been applied here. */
  note(write: Write): void
  /** Sends what has been noted. */
  flush(): void
  close(): void
}

/** A link that carries messages. */
export interface Channel extends Omit<Link, 'send'> {
  post(message: Message): void
}

function isMessage(message: unknown): message is Message {
  if (!Array.isArray(message)) return false
  const [kind, head, writes] = message as unknown[]
  if (kind === 'hello') return typeof head === 'string' && head.length <= 64
  if (kind !== 'write' && kind !== 'state') return kind === 'ready'
  return Number.isSafeInteger(head) && Array.isArray(writes) && writes.every(Array.isArray)
}

/** Runs a step, and reports its failure. */
export function attempt(store: Store, step: () => void): void {
  try {
    step()
  } catch (error) {
    store.report(error)
  }
}

/** Opens the state's channel. A malformed message is reported and dropped. */
export function openChannel(
  store: Store,
  endpoint: Endpoint,
  onMessage: (message: Message) => void,
  onClose: () => void,
): Channel {
  function onData(data: unknown): void {
    let message: unknown
    try {
      if ((data as string).length <= longestMessage(store.values)) message = JSON.parse(data as string)
    } catch {
      // Reported below, like any other malformed message.
    }
    if (isMessage(message)) onMessage(message)
    else
      store.report(new Error(`solid-hud: Dropped a malformed message for the shared state "${store.name}".`))
  }
  const link = openLink(endpoint, { onData, onClose, onError: store.report }, `state:${store.name}`)
  return Object.assign(link, {
    post: (message: Message) => {
      link.send(JSON.stringify(message))
    },
  })
}
