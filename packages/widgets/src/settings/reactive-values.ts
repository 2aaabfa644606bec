import { type Signal, batch, createSignal } from '@solid-hud/core/reactive'
import { type Json, type JsonObject, type Keys, isObject, isSame, valueAt } from './json'

/** A path that has been read, or that leads to one. */
interface Branch {
  signal?: Signal<Json | undefined>
  readonly children: Map<string, Branch>
}

/** Tells the signals at and beneath a branch. It does not go into what has kept its identity. */
function update(branch: Branch, before: Json | undefined, after: Json | undefined): void {
  branch.signal?.[1](after)
  const [old, next] = [before, after].map((value) => (isObject(value) ? value : {})) as [
    JsonObject,
    JsonObject,
  ]
  branch.children.forEach((child, key) => {
    if (old[key] !== next[key]) update(child, valueAt(old, [key]), valueAt(next, [key]))
  })
}

/** Values with a signal for each path that has been read. */
export class ReactiveValues {
  private readonly root: Branch = { children: new Map() }
  private readonly dirty = createSignal(false)

  /** `current` is not tracked. */
  constructor(public current: JsonObject) {}

  get isDirty(): boolean {
    return this.dirty[0]()
  }

  read(keys: Keys): Json | undefined {
    let branch = this.root
    for (const key of keys) {
      if (!branch.children.has(key)) branch.children.set(key, { children: new Map() })
      branch = branch.children.get(key)!
    }
    branch.signal ??= createSignal(valueAt(this.current, keys), { equals: isSame })
    return branch.signal[0]()
  }

  replace(values: JsonObject, isDirty = false): void {
    const before = this.current
    this.current = values
    batch(() => {
      update(this.root, before, values)
      this.dirty[1](isDirty)
    })
  }
}
