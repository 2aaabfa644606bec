import { type Signal, batch, createSignal } from '@solid-hud/core/reactive'
import { type Json, type JsonObject, type Keys, isSame, valueAt } from './json'

/** Values with a signal for each path that has been read. */
export class ReactiveValues {
  private readonly signals = new Map<string, { keys: Keys; signal: Signal<Json | undefined> }>()
  private readonly dirty = createSignal(false)

  /** `current` is not tracked. */
  constructor(public current: JsonObject) {}

  get isDirty(): boolean {
    return this.dirty[0]()
  }

  read(keys: Keys): Json | undefined {
    const path = keys.join('.')
    if (!this.signals.has(path)) {
      this.signals.set(path, { keys, signal: createSignal(valueAt(this.current, keys), { equals: isSame }) })
    }
    return this.signals.get(path)!.signal[0]()
  }

  replace(values: JsonObject, isDirty: boolean): void {
    this.current = values
    batch(() => {
      for (const { keys, signal } of this.signals.values()) signal[1](valueAt(values, keys))
      this.dirty[1](isDirty)
    })
  }
}
