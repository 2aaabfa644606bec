import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { Bridge, BridgeCodec, BridgeOptions, Peer, SendResult } from './bridge-types'
import { type Events, undeclared } from './create-events'
import { type WireData, openLink } from './link'
import { createReporter, messageOf } from '@solid-hud/nav/common'
import { endWithOwner } from '../reactive/index'
import { createRateLimit } from './rate-limit'

type Check = StandardSchemaV1 | ((payload: unknown) => boolean)

const BEST_FIRST: readonly SendResult[] = ['sent', 'near-limit', 'too-fast', 'closed']
const NEAR_LIMIT = 0.2
/** After a stall, what an honest peer sent meanwhile arrives all at once. */
const INCOMING_BURST_SECONDS = 10

const json: BridgeCodec = {
  encode: (message) => JSON.stringify(message),
  decode: (data) => JSON.parse(typeof data === 'string' ? data : new TextDecoder().decode(data)),
}

function exceeds(data: WireData, maxBytes: number): boolean {
  if (data.length > maxBytes) return true
  // A UTF-16 unit takes at most three bytes.
  return (
    typeof data === 'string' && data.length * 3 > maxBytes && new TextEncoder().encode(data).length > maxBytes
  )
}

function checked(name: string, payload: unknown, check: Check | undefined): unknown {
  if (!check) return payload
  if (!('~standard' in check)) {
    if (check(payload) === true) return payload
    throw new Error(`"${name}" is not valid.`)
  }
  const result = check['~standard'].validate(payload)
  if (result instanceof Promise) {
    result.catch(() => {})
    throw new Error(`The schema of "${name}" must be synchronous.`)
  }
  if (result.issues) throw new Error(`"${name}" is not valid: ${result.issues[0]?.message}`)
  return result.value
}

/**
 * Sends a dispatcher's events to and from a Worker, a port or a WebSocket. What peers send is emitted on `events`,
 * with the peer as the sender.
 */
export function createBridge<Payloads>(
  events: Events<Payloads>,
  options: BridgeOptions<NoInfer<Payloads>> = {},
): Bridge<Payloads> {
  const { codec = json, maxBytes = 65_536, maxPerSecond = 600, now = () => performance.now() } = options
  if (!(maxBytes > 0 && maxPerSecond > 0))
    throw new Error('solid-hud: maxBytes and maxPerSecond must be above 0.')
  const report = createReporter(options.onError)
  const accepted: readonly unknown[] = options.accept ?? events.names
  const checks = new Map(Object.entries(options.validate ?? {}) as [string, Check][])
  const senders = new Map<Peer, (data: WireData) => SendResult>()
  let connections = 0

  function checkName(name: unknown): void {
    if (!events.names.includes(name as never)) throw undeclared('event', name, events.names)
  }
  for (const name of [...accepted, ...checks.keys()]) checkName(name)

  function read(data: unknown): [string, unknown] {
    if (typeof data !== 'string' && !(data instanceof Uint8Array))
      throw new Error('It is neither text nor bytes.')
    if (exceeds(data as WireData, maxBytes)) throw new Error(`It is over ${maxBytes} bytes.`)
    const message = codec.decode(data as WireData)
    if (!Array.isArray(message) || typeof message[0] !== 'string')
      throw new Error('It is not [name, payload].')
    const [name, payload] = message as [string, unknown]
    if (!accepted.includes(name)) throw new Error(`The event "${name.slice(0, 64)}" is not accepted.`)
    return [name, checked(name, payload, checks.get(name))]
  }

  return {
    get peers() {
      return [...senders.keys()]
    },
    close: endWithOwner(() => senders.forEach((_, peer) => peer.close())),

    connect(endpoint, id = `peer${++connections}`) {
      const takeOutgoing = createRateLimit(maxPerSecond, 1, now)
      const takeIncoming = createRateLimit(maxPerSecond, INCOMING_BURST_SECONDS, now)
      let floodReportedAt = -Infinity
      const link = openLink(endpoint, {
        onError: report,
        onData(data) {
          try {
            if (takeIncoming() < 0) {
              if (now() - floodReportedAt < 1000) return
              floodReportedAt = now()
              throw new Error(`It sends more than ${maxPerSecond} a second.`)
            }
            ;(events as Events<Record<string, unknown>>).emit(...read(data), peer)
          } catch (cause) {
            report(new Error(`solid-hud: Dropped a message from "${id}". ${messageOf(cause)}`, { cause }))
          }
        },
        onClose() {
          senders.delete(peer)
          try {
            options.onDisconnect?.(peer)
          } catch (error) {
            report(error)
          }
        },
      })
      const peer: Peer = {
        id,
        close: link.close,
        get isOpen() {
          return link.isOpen
        },
      }
      senders.set(peer, (data) => {
        const left = takeOutgoing()
        if (left < 0) return 'too-fast'
        if (!link.send(data)) return 'closed'
        return left < NEAR_LIMIT ? 'near-limit' : 'sent'
      })
      return peer
    },

    send(name, ...[payload, to]) {
      checkName(name)
      const data = codec.encode(payload === undefined ? [name as string] : [name as string, payload])
      if (exceeds(data, maxBytes)) return 'too-large'
      let worst = -1
      for (const peer of to ? [to] : senders.keys()) {
        if (peer.isOpen) worst = Math.max(worst, BEST_FIRST.indexOf(senders.get(peer)?.(data) ?? 'closed'))
      }
      return BEST_FIRST[worst] ?? 'closed'
    },
  }
}
