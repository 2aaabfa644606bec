import type { HudNode, Point } from '@solid-hud/core'
import { createSignal, untrack } from '@solid-hud/core/reactive'
import type { Rect } from '@solid-hud/nav'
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
  /** The handle of the window with this name. Reactive. */
  find(name: string): WindowHandle | undefined
  /** Shows a window, and opens it if it was closed. */
  show(name: string): void
  /** Hides a window, and keeps its contents alive. */
  hide(name: string): void
  /** Hides it if it is shown, and otherwise shows it. */
  toggle(name: string): void
  /** Closes a window, which frees its contents. */
  close(name: string): void
  /** Closes every window. */
  closeAll(): void
  /** Hides every window that is shown. */
  hideAll(): void
  /** Shows every window that is hidden, in the order that they had. It opens none, and moves no focus. */
  showAll(): void
  /** How many are shown. Reactive. */
  count(): number
  /** Every place as plain data, those of windows that are not mounted too. Reactive. */
  layout(): WindowLayout
  /** Replaces the layout with a stored one, or its JSON. It never throws: what is wrong is named in `problems`. */
  restore(data: unknown): { ok: boolean; problems: string[] }
}

/** What one window needs of another that it is attached to. All is reactive. */
export interface Member {
  readonly handle: WindowHandle
  /** The name of the window that it is itself attached to. */
  attachTo(): string | undefined
  /** Where it is on the screen. */
  box(): Rect
  /** Moves it from where it is, or the window that it is attached to. */
  moveBy(distance: Point): void
}

/** The side of a manager that only `Window` uses. */
export interface Registry extends WindowManager {
  register(name: string, member: Member): () => void
  /** Whether more than one window has this name. */
  isShared(name: string): boolean
  member(name: string): Member | undefined
  place(name: string): WindowPlace | undefined
  update(name: string, changes: WindowPlace): void
}

/** Makes a manager, to give to each `Window`. It can be made and used outside any component. */
export function createWindowManager(): WindowManager {
  const [places, setPlaces] = createSignal(new Map<string, WindowPlace>(), { equals: false })
  const [members, setMembers] = createSignal(new Map<string, Member>(), { equals: false })

  /** A window's replacement can register before it has ended. The newest answers to the name. */
  const namesakes = new Map<string, readonly Member[]>()

  function named(name: string): WindowHandle {
    const all = untrack(members)
    if (all.has(name)) return all.get(name)!.handle
    throw new Error(
      `solid-hud: there is no window "${name}". The windows are: ${[...all.keys()].join(', ')}.`,
    )
  }

  const registry: Registry = {
    find: (name) => members().get(name)?.handle,
    member: (name) => members().get(name),
    show: (name) => named(name).show(),
    hide: (name) => named(name).hide(),
    toggle: (name) => untrack(() => named(name)[named(name).state === 'shown' ? 'hide' : 'show']()),
    close: (name) => named(name).close(),
    closeAll: () => untrack(members).forEach(({ handle }) => handle.close()),
    hideAll: () => untrack(members).forEach(({ handle }) => handle.hide()),
    showAll: () =>
      untrack(() =>
        members().forEach(({ handle }, name) => {
          if (handle.state === 'hidden') registry.update(name, { state: 'shown' })
        }),
      ),
    count: () => [...members().values()].filter(({ handle }) => handle.state === 'shown').length,
    layout: () => Object.fromEntries([...places()].map(([name, place]) => [name, { ...place }])),
    restore(data) {
      const problems: string[] = []
      // Nothing stored yet is no fault.
      const read = data === undefined || data === null ? undefined : readLayout(data, problems)
      if (read) setPlaces(read)
      return { ok: !problems.length, problems }
    },
    register(name, member) {
      const setAll = (list: readonly Member[]): void => {
        namesakes.set(name, list)
        setMembers((all) => {
          if (list.length) all.set(name, list.at(-1)!)
          else all.delete(name)
          return all
        })
      }
      setAll([...(namesakes.get(name) ?? []), member])
      return () => setAll(namesakes.get(name)!.filter((other) => other !== member))
    },
    isShared: (name) => (namesakes.get(name)?.length ?? 0) > 1,
    place: (name) => places().get(name),
    update: (name, changes) => {
      setPlaces((all) => all.set(name, { ...all.get(name), ...changes }))
    },
  }
  return registry
}
