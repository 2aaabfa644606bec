import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { Endpoint, WireData } from './link'
import type { ErrorOptions } from './error-options'

/** What became of a message. It went out with `sent` and `near-limit`, and was dropped with the rest. */
export type SendResult = 'sent' | 'near-limit' | 'too-fast' | 'too-large' | 'closed'

/** The other end of a connection. */
export interface Peer {
  /** The name given to `connect`. It never comes from the wire, so it cannot be forged. */
  readonly id: string
  /** False once either side has ended the connection. */
  readonly isOpen: boolean
  /** Disconnects, and tells the other side. The port, worker or socket itself is left open. */
  close(): void
}

/** Turns `[name, payload]` into what travels, and back. */
export interface BridgeCodec {
  /** Gives text or bytes. */
  encode(message: [name: string, payload?: unknown]): WireData
  /** May throw for data that it cannot read. */
  decode(data: WireData): unknown
}

/** How a bridge checks and carries events. Both ends should agree on the codec and the limits. */
export interface BridgeOptions<Payloads> extends ErrorOptions {
  /** Defaults to JSON text. */
  codec?: BridgeCodec
  /** The events that peers may send here. Defaults to all. */
  accept?: readonly (keyof Payloads)[]
  /** Checks of incoming payloads: a synchronous Standard Schema, whose output is what listeners get, or a predicate. */
  validate?: {
    [Name in keyof Payloads]?: StandardSchemaV1<unknown, Payloads[Name]> | ((payload: unknown) => boolean)
  }
  /** The largest encoded message, either way. Defaults to 65,536. */
  maxBytes?: number
  /** Messages a second, to or from each peer. Defaults to 600. */
  maxPerSecond?: number
  /** The clock of the rate limit, in milliseconds. Defaults to `performance.now`. */
  now?: () => number
  /** A peer has gone, whichever side ended it. */
  onDisconnect?: (peer: Peer) => void
}

/** Carries a dispatcher's events to and from peers. */
export interface Bridge<Payloads> {
  /** Adds a peer. Messages to a socket that is still connecting wait until it opens. */
  connect(endpoint: Endpoint, id?: string): Peer
  /** The connected peers. */
  readonly peers: readonly Peer[]
  /** Sends to one peer, or to all, and then gives the worst result. Local listeners do not hear it. */
  send<Name extends keyof Payloads>(
    name: Name,
    ...rest: undefined extends Payloads[Name]
      ? [payload?: Payloads[Name], to?: Peer]
      : [payload: Payloads[Name], to?: Peer]
  ): SendResult
  /** Disconnects every peer, as the end of the component that made the bridge does. */
  close(): void
}
