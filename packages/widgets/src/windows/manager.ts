import type { HudNode } from '@solid-hud/core'
import { createSignal, untrack } from '@solid-hud/core/reactive'
import { type WindowLayout, type WindowPlace, readLayout } from './layout'

/** One window. */
export interface WindowHandle {
  /** Its frame, unless it is closed. */
  readonly node: HudNode | undefined
  /** Reactive. */
  readonly state: 'shown' | 'hidden' | 'closed'
  /** Opens it if need be, and gives it the front and focus. */
  show(): void
  /** Takes it off the screen, and keeps its contents alive. */
  hide(): void
  /** Closes it, as its close button does. */
  close(): void
}

/** Windows by name. `show`, `hide`, `toggle` and `close` throw for a name that no mounted `Window` has. */
export interface WindowManager {
  /** Reactive. */
  find(name: string): WindowHandle | undefined
  show(name: string): void
  hide(name: string): void
  /** Hides it if it is shown, and otherwise shows it. */
  toggle(name: string): void
  close(name: string): void
  closeAll(): void
  /** How many are shown. Reactive. */
  count(): number
  /** Every place as plain data, those of windows that are not mounted too. Reactive. */
  layout(): WindowLayout
  /** Replaces the layout with a stored one, or its JSON. It never throws: what is wrong is named in `problems`. */
  restore(data: unknown): { ok: boolean; problems: string[] }
}

/** The side of a manager that only `Window` uses. */
export interface Registry extends WindowManager {
  register(name: string, handle: WindowHandle): () => void
  place(name: string): WindowPlace | undefined
  update(name: string, changes: WindowPlace): void
}

/** Makes a manager, to give to each `Window`. It can be made and used outside any component. */
export function createWindowManager(): WindowManager {
  const [places, setPlaces] = createSignal(new Map<string, WindowPlace>(), { equals: false })
  const [handles, setHandles] = createSignal(new Map<string, WindowHandle>(), { equals: false })

  function named(name: string): WindowHandle {
    const all = untrack(handles)
    if (all.has(name)) return all.get(name)!
    throw new Error(
      `solid-hud: there is no window "${name}". The windows are: ${[...all.keys()].join(', ')}.`,
    )
  }

  const registry: Registry = {
    find: (name) => handles().get(name),
    show: (name) => named(name).show(),
    hide: (name) => named(name).hide(),
    toggle: (name) => untrack(() => named(name)[named(name).state === 'shown' ? 'hide' : 'show']()),
    close: (name) => named(name).close(),
    closeAll: () => untrack(handles).forEach((handle) => handle.close()),
    count: () => [...handles().values()].filter((handle) => handle.state === 'shown').length,
    layout: () => Object.fromEntries([...places()].map(([name, place]) => [name, { ...place }])),
    restore(data) {
      const problems: string[] = []
      // Nothing stored yet is no fault.
      const read = data === undefined || data === null ? undefined : readLayout(data, problems)
      if (read) setPlaces(read)
      return { ok: !problems.length, problems }
    },
    register(name, handle) {
      if (untrack(handles).has(name))
        throw new Error(`solid-hud: two windows of one manager have the name "${name}".`)
      setHandles((all) => all.set(name, handle))
      return () => {
        setHandles((all) => {
          all.delete(name)
          return all
        })
      }
    },
    place: (name) => places().get(name),
    update: (name, changes) => {
      setPlaces((all) => all.set(name, { ...all.get(name), ...changes }))
    },
  }
  return registry
}
