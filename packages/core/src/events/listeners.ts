import { getOwner, onCleanup } from 'solid-js'

/** Where failures go. */
export interface ErrorOptions {
  /** Hears what failed, such as a listener that threw. Defaults to `console.error`; in a HUD, pass `hud.report`. */
  onError?: ((error: unknown) => void) | undefined
}

/** The reporter that the options ask for. One that itself throws stops nothing. */
export function reporterOf({ onError }: ErrorOptions): (error: unknown) => void {
  return (error) => {
    try {
      if (onError) onError(error)
      else console.error(error)
    } catch (failure) {
      console.error(failure)
    }
  }
}

/** Also calls `stop` when the current component ends, if there is one. */
export function endWithOwner(stop: () => void): () => void {
  if (getOwner()) onCleanup(stop)
  return stop
}

interface Entry<Listener> {
  readonly listener: Listener
  readonly order: number
  readonly once: boolean
  removed?: boolean
}

/** Ordered listeners. During a dispatch, one that is added waits for the next, and one that is removed is skipped. */
export class Listeners<Listener> {
  private entries: readonly Entry<Listener>[] = []

  constructor(private readonly report: (error: unknown) => void) {}

  get size(): number {
    return this.entries.length
  }

  add(listener: Listener, order = 0, once = false): () => void {
    if (typeof listener !== 'function') throw new Error('solid-hud: A listener must be a function.')
    const entry = { listener, order, once }
    this.entries = [...this.entries, entry].sort((a, b) => a.order - b.order)
    return endWithOwner(() => this.remove((other) => other === entry))
  }

  remove(matches: (entry: Entry<Listener>) => boolean = () => true): void {
    this.entries = this.entries.filter((entry) => !(entry.removed = matches(entry)))
  }

  /** Passes each listener to `call`, which returns what the listener did. */
  each(call: (listener: Listener) => unknown): void {
    for (const entry of this.entries) {
      if (entry.removed) continue
      if (entry.once) this.remove((other) => other === entry)
      try {
        const result = call(entry.listener)
        if (result instanceof Promise) result.catch(this.report)
      } catch (error) {
        this.report(error)
      }
    }
  }
}
