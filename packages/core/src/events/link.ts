/** What travels. */
export type WireData = string | Uint8Array<ArrayBuffer>

/** A `MessagePort`, a `Worker`, a worker's `self` or a `WebSocket`, of the browser or of Node. */
export type Endpoint =
  | {
      /** How a port or a worker sends. */
      postMessage(data: WireData): void
    }
  | {
      /** How a socket sends. */
      send(data: WireData): void
      /** A socket's state: 0 while it connects, 1 while it is open, and more once it is closing. */
      readonly readyState: number
    }

type Handler = (event: unknown) => void

interface AnyEndpoint {
  postMessage?(data: WireData): void
  send?(data: WireData): void
  start?(): void
  readonly readyState?: number
  binaryType?: string
  addEventListener?(type: string, handler: Handler): void
  removeEventListener?(type: string, handler: Handler): void
  on?(type: string, handler: Handler): void
  off?(type: string, handler: Handler): void
}

/** Who hears a link. */
export interface LinkHandlers {
  onData(data: unknown): void
  /** Called once, whichever side ended it, and never during `openLink`. */
  onClose(): void
  onError(error: unknown): void
}

/** One conversation over an endpoint. The endpoint stays its owner's to close. */
export interface Link {
  readonly isOpen: boolean
  /** False if the data could not be taken. */
  send(data: WireData): boolean
  close(): void
}

/** Starts the text of every message that is not a bridge's event, so that several links can share an endpoint. */
const MARK = '\0hud:'
const CONNECTING = 0
const OPEN = 1
const MOST_QUEUED = 1024

/** Opens a link. One with a `channel` carries text only; the one without carries its data as it is. */
export function openLink(endpoint: Endpoint, handlers: LinkHandlers, channel?: string): Link {
  const target = endpoint as AnyEndpoint
  const post = (target?.postMessage ?? target?.send)?.bind(target)
  const listen = (target?.addEventListener ?? target?.on)?.bind(target)
  if (!post || !listen) throw new Error('solid-hud: Expected a MessagePort, a Worker or a WebSocket.')
  const prefix = channel === undefined ? '' : `${MARK}${channel}\0`
  // Ports and workers do not say when the other side has stopped listening.
  const goodbye = `${MARK}\0bye:${channel ?? ''}`
  const queue: WireData[] = []
  const isDead = (): boolean => (target.readyState ?? OPEN) > OPEN
  let ended = false

  function send(data: WireData): boolean {
    if (ended || isDead()) return false
    if (target.readyState === CONNECTING) return queue.length < MOST_QUEUED && queue.push(data) > 0
    // A listener of the game's can hear `open` before the link does, and must not overtake what has waited.
    if (queue.length) sendQueued()
    try {
      post!(data)
      return true
    } catch (error) {
      handlers.onError(error)
      return false
    }
  }

  function sendQueued(): void {
    for (const data of queue.splice(0)) send(data)
  }

  function end(): void {
    if (ended) return
    ended = true
    for (const [type, handler] of events)
      (target.removeEventListener ?? target.off)?.call(target, type, handler)
    handlers.onClose()
  }

  function message(event: unknown): void {
    // Node's Worker hands over the data itself.
    const data = target.addEventListener ? (event as { data: unknown }).data : event
    const isMarked = typeof data === 'string' && data.startsWith(MARK)
    if (data === goodbye) end()
    else if (!prefix && !isMarked) handlers.onData(data instanceof ArrayBuffer ? new Uint8Array(data) : data)
    else if (prefix && isMarked && data.startsWith(prefix)) handlers.onData(data.slice(prefix.length))
  }

  const fail: Handler = (cause) =>
    handlers.onError(new Error('solid-hud: A connection or its worker failed.', { cause }))

  const events = Object.entries({
    message,
    open: sendQueued,
    close: end,
    exit: end,
    error: fail,
    messageerror: fail,
  })
  for (const [type, handler] of events) listen(type, handler)
  // A Blob can only be read later, which would reorder messages.
  if (target.binaryType === 'blob') target.binaryType = 'arraybuffer'
  target.start?.()
  if (isDead()) queueMicrotask(end)

  return {
    get isOpen() {
      return !ended && !isDead()
    },
    send: (data) => send(prefix ? prefix + data : data),
    close() {
      send(goodbye)
      end()
    },
  }
}
