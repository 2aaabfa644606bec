import { endWithOwner, unowned } from '../reactive/index'
import { Listeners, createReporter } from '@solid-hud/nav/common'
import type { ErrorOptions } from './error-options'

/** Returns a replacement for the value, returns nothing to pass it on, or calls `cancel`. It must be synchronous. */
export type HookListener<Value> = (value: Value, cancel: () => void) => Value | void

/** Ordered listeners that can change or cancel a value. */
export interface Hook<Value> {
  /** Listens until the returned function is called or the current component ends. A lower `order` (default 0) runs first. */
  on(listener: HookListener<Value>, options?: { order?: number }): () => void
  /** Passes a value through the listeners, up to the first that cancels. One that throws is reported and passed over. */
  run(value: Value): { value: Value; cancelled: boolean }
  /** Removes every listener. */
  clear(): void
  /** Counts the listeners. */
  listenerCount(): number
}

/** Makes a hook, which passes a value through listeners that can each change or cancel it. */
export function createHook<Value>(options: ErrorOptions = {}): Hook<Value> {
  const listeners = new Listeners<HookListener<Value>>(createReporter(options.onError))
  return {
    on: (listener, { order } = {}) => endWithOwner(listeners.add(listener, { order })),
    clear: () => listeners.clear(),
    listenerCount: () => listeners.size,
    run(value) {
      let cancelled = false
      const cancel = (): void => {
        cancelled = true
      }
      listeners.each((listener) => {
        if (cancelled) return
        const next = unowned(() => listener(value, cancel))
        if (next instanceof Promise) throw new Error("solid-hud: A hook's listener must be synchronous.")
        if (next !== undefined) value = next
      })
      return { value, cancelled }
    },
  }
}
