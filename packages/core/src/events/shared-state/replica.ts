import type { Endpoint } from '../link'
import { type Channel, type Message, type Role, type Store, attempt, openChannel } from './protocol'
import { LONGEST_WRITE, type Values, type Write, combine, resultOf } from './values'

/** The half that shows the owner's values with its own unconfirmed writes on top. */
export class Replica implements Role {
  private readonly id = crypto.getRandomValues(new Uint32Array(4)).join('-')
  private readonly unsent = new Map<string, Write>()
  /** Kept until the owner confirms them, and sent again after a dropped connection. */
  private unconfirmed: ['write', batch: number, writes: Write[]][] = []
  private batches = 0
  private channel: Channel | undefined

  constructor(
    private readonly store: Store,
    private readonly confirmed: Values,
  ) {}

  join(endpoint: Endpoint): Channel {
    this.close()
    this.channel = openChannel(
      this.store,
      endpoint,
      (message) => this.hear(message),
      () => {},
    )
    this.greet()
    return this.channel
  }

  note(write: Write): void {
    const [name, value, isRelative] = write
    const earlier = this.unsent.get(name)
    if (!isRelative || !earlier) {
      this.unsent.set(name, write)
      return
    }
    const whole: Write = [name, this.store.values.get(name)!]
    const joined: Write = earlier[2] ? [name, combine(earlier[1], value), true] : whole
    if (typeof value !== 'object' || JSON.stringify(joined).length <= LONGEST_WRITE)
      this.unsent.set(name, joined)
    // A state that has never joined may never do so, and must not pile up batches.
    else if (!this.channel) this.unsent.set(name, whole)
    else {
      this.seal()
      this.unsent.set(name, write)
    }
  }

  flush(): void {
    if (this.unsent.size && this.channel?.isOpen) this.seal()
  }

  close(): void {
    this.flush()
    this.channel?.close()
  }

  /** Makes a batch of the unsent writes, and sends it if it can. */
  private seal(): void {
    this.unconfirmed.push(['write', ++this.batches, [...this.unsent.values()]])
    this.unsent.clear()
    this.channel?.post(this.unconfirmed.at(-1)!)
  }

  private greet(): void {
    this.channel!.post(['hello', this.id])
    for (const batch of this.unconfirmed) this.channel!.post(batch)
    this.flush()
  }

  private hear(message: Message): void {
    if (message[0] === 'ready') return this.greet()
    if (message[0] !== 'state') return
    const { store, confirmed } = this
    const put = (values: Values, write: Write): void =>
      attempt(store, () => values.set(write[0], resultOf(values, write)))
    for (const write of message[2]) put(confirmed, write)
    this.unconfirmed = this.unconfirmed.filter(([, batch]) => batch > message[1])
    const view = new Map(confirmed)
    for (const [, , writes] of this.unconfirmed) for (const write of writes) put(view, write)
    for (const write of this.unsent.values()) put(view, write)
    for (const write of view) store.apply(write)
  }
}
