import type { Reporter } from './reporter'

interface Entry<Listener> {
  /** `undefined` once it has been removed. */
  listener: Listener | undefined
  readonly order: number
  readonly once: boolean
}

const callWith = <Value>(listener: (value: Value) => unknown, value: Value): unknown => listener(value)

/**
 * Ordered listeners. One that throws or rejects is reported, and stops no other. During a dispatch, one that is
 * added waits for the next, and one that is removed is skipped. A dispatch allocates nothing, and adding or
 * removing takes constant time on average, since each animated node is a listener of the frame.
 */
export class Listeners<Listener extends (...values: never[]) => unknown> {
  /** A dispatch may be walking this array, so it only ever grows at its end. Other changes replace it. */
  private entries: Entry<Listener>[] = []
  private removed = 0

  constructor(private readonly report: Reporter) {}

  get size(): number {
    return this.entries.length - this.removed
  }

  /** Returns the function that removes it. A lower `order` is called first. */
  add(listener: Listener, { order = 0, once = false } = {}): () => void {
    if (typeof listener !== 'function') throw new Error('solid-hud: A listener must be a function.')
    const entry = { listener, order, once }
    const last = this.entries.at(-1)
    if (!last || last.order <= order) this.entries.push(entry)
    else this.entries = [...this.entries, entry].sort((a, b) => a.order - b.order)
    return () => this.drop(entry)
  }

  /** Removes a listener, however often it was added. */
  remove(listener: Listener): void {
    for (const entry of this.entries) if (entry.listener === listener) this.drop(entry)
  }

  clear(): void {
    for (const entry of this.entries) this.drop(entry)
  }

  /** Calls each listener with one value. */
  emit<Value>(this: Listeners<(value: Value) => unknown>, value: Value): void {
    this.each(callWith, value)
  }

  /** Passes each listener to `call`, which calls it and returns its result. */
  each<Context = void>(call: (listener: Listener, context: Context) => unknown, context?: Context): void {
    const { entries } = this
    const count = entries.length
    for (let index = 0; index < count; index++) {
      const entry = entries[index]!
      const { listener } = entry
      if (!listener) continue
      if (entry.once) this.drop(entry)
      try {
        const result = call(listener, context as Context)
        if (result instanceof Promise) result.catch(this.report)
      } catch (error) {
        this.report(error)
      }
    }
  }

  private drop(entry: Entry<Listener>): void {
    if (!entry.listener) return
    entry.listener = undefined
    this.removed++
    if (this.removed <= this.size) return
    this.entries = this.entries.filter((other) => other.listener)
    this.removed = 0
  }
}
