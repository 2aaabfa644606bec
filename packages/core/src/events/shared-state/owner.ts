import type { Endpoint } from '../link'
import { type Channel, type Message, type Role, type Store, attempt, openChannel } from './protocol'
import type { Write } from './values'

/** How many replicas are remembered, so that one that returns cannot have a batch counted twice. */
const MOST_REMEMBERED = 4096

/** The half that decides the order of all writes. */
export class Owner implements Role {
  /** The replica at the end of each channel, once it has named itself. */
  private readonly channels = new Map<Channel, string | undefined>()
  private readonly lastBatches = new Map<string, number>()
  private readonly changed = new Set<string>()

  constructor(private readonly store: Store) {}

  serve(endpoint: Endpoint, readOnly: boolean): Channel {
    const channel: Channel = openChannel(
      this.store,
      endpoint,
      (message) => this.hear(channel, message, readOnly),
      () => this.channels.delete(channel),
    )
    this.channels.set(channel, undefined)
    channel.post(['ready'])
    return channel
  }

  note([name]: Write): void {
    this.changed.add(name)
  }

  flush(): void {
    if (!this.changed.size) return
    for (const channel of this.channels.keys()) this.tell(channel, this.changed)
    this.changed.clear()
  }

  close(): void {
    for (const channel of this.channels.keys()) channel.close()
  }

  private tell(channel: Channel, names: Iterable<string>): void {
    const id = this.channels.get(channel)
    if (id === undefined) return
    const writes = [...names].map((name): Write => [name, this.store.values.get(name)!])
    channel.post(['state', this.lastBatches.get(id) ?? 0, writes])
  }

  private hear(channel: Channel, message: Message, readOnly: boolean): void {
    const { store, lastBatches } = this
    if (message[0] === 'hello') {
      this.channels.set(channel, message[1])
      return this.tell(channel, store.values.keys())
    }
    const id = this.channels.get(channel)
    // Batches from before a `hello` are sent again after it.
    if (message[0] !== 'write' || id === undefined || message[1] <= (lastBatches.get(id) ?? 0)) return
    lastBatches.delete(id)
    lastBatches.set(id, message[1])
    if (lastBatches.size > MOST_REMEMBERED) lastBatches.delete(lastBatches.keys().next().value!)
    if (readOnly)
      store.report(new Error(`solid-hud: A read-only peer wrote to the shared state "${store.name}".`))
    for (const write of message[2]) {
      if (!readOnly) attempt(store, () => store.apply(write))
      // Even a refused write is answered, so that the replica takes it back.
      if (store.values.has(write[0])) this.note(write)
    }
    this.flush()
  }
}
