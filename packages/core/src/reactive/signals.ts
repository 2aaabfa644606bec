// Signals and memos that behave as Solid 1.9's do, on either version.
import {
  type Accessor,
  type Setter,
  type Signal,
  createMemo as solidMemo,
  createReaction as solidReaction,
  createRoot,
  createSignal as solidSignal,
  runWithOwner,
  untrack,
} from 'solid-js'
import { flush } from './flush'
import { isComputing, owned } from './owners'
import { isSolid2, solid2 } from './version'

export interface Options<T> {
  /** Whether a new value counts as the old one. With `false`, none does. */
  equals?: false | ((before: T, after: T) => boolean)
}

/** Whether a computation is certainly not reading. Before Solid's extras have loaded, there is no way to ask. */
const isUntracked = (): boolean => !!solid2.getObserver && !solid2.getObserver()

/** In Solid 2, a read outside a computation gives the old value until a flush. This one gives the new. */
function currentSignal<T>(first: T, { equals = Object.is }: Options<T> = {}): Signal<T> {
  // The box keeps a function from being taken for a computation, and a promise from being awaited.
  let current = { value: first }
  const [read, write] = solidSignal(current, { ownedWrite: true } as object)
  function get(): T {
    if (!solid2.getObserver) read()
    return solid2.getObserver?.() ? read().value : current.value
  }
  function set(next: unknown): T {
    const value = (typeof next === 'function' ? next(current.value) : next) as T
    if (equals && equals(current.value, value)) return value
    current = { value }
    write(current)
    flush()
    return value
  }
  return [get, set as Setter<T>]
}

export function createSignal<T>(): Signal<T | undefined>
export function createSignal<T>(value: T, options?: Options<T>): Signal<T>
export function createSignal<T>(value?: T, options?: Options<T>): Signal<T> {
  return isSolid2 ? currentSignal(value as T, options) : (solidSignal(value as T, options) as Signal<T>)
}

/** Reads a memo for a moment as a computation would. Only such a read makes Solid 2 bring it up to date. */
function pull<T>(memo: Accessor<T>): T {
  return owned(() =>
    createRoot((dispose) => {
      try {
        return untrack(solidMemo(() => memo()))
      } finally {
        dispose()
      }
    }),
  )
}

/** Reads a first value untracked. It is `undefined` while Solid 2 is loading it, when such a read would throw. */
export function peek<T>(read: Accessor<T>): T | undefined {
  if (!isSolid2) return untrack(read)
  let value: T | undefined
  owned(() =>
    createRoot((dispose) => {
      // Solid stops this memo at a value that is not ready. It would warn if we caught that ourselves.
      solidMemo(() => {
        value = read()
      })
      dispose()
    }),
  )
  return value
}

type Solid2Memo = <T>(compute: (before: T | undefined) => T, options?: Options<T>) => Accessor<T>

export function createMemo<T>(compute: (before: NoInfer<T> | undefined) => T): Accessor<T>
export function createMemo<T>(
  compute: (before: T | undefined) => T,
  first: undefined,
  options: Options<T>,
): Accessor<T>
export function createMemo<T>(compute: (before: T) => T, first: T, options?: Options<T>): Accessor<T>
export function createMemo<T>(compute: (before: T) => T, first?: T, options?: Options<T>): Accessor<T> {
  if (!isSolid2) return solidMemo(compute, first as T, options)
  // The box keeps Solid 2 from awaiting a promise.
  const { equals = Object.is } = options ?? {}
  const boxed = owned(() =>
    (solidMemo as Solid2Memo)<{ value: T }>(
      (before) => ({ value: compute(before ? before.value : (first as T)) }),
      {
        equals: equals && ((a, b) => !!a && equals(a.value, b.value)),
      },
    ),
  )
  const read = (): T => boxed().value
  return () => {
    if (!isUntracked()) return read()
    // Reading the present value on purpose is no mistake here, and Solid 2 would warn of it.
    return isComputing() ? pull(boxed).value : untrack(read)
  }
}

/** Gives a function that runs its argument, and calls `onChange` after the next change of anything that it read. */
export function createReaction(onChange: () => void): (read: () => void) => void {
  const track = owned(() => solidReaction(onChange))
  return (read) => {
    let isDue = true
    // On a change, Solid 2 would run it again by itself.
    track(() => {
      if (isDue) read()
      isDue = false
    })
  }
}

/** A signal with no value. */
export interface Trigger {
  /** Makes the running computation depend on it. */
  readonly track: () => void
  /** Runs again whatever depends on it. */
  readonly notify: () => void
}

export function createTrigger(): Trigger {
  const [track, notify] = createSignal(undefined, { equals: false })
  return { track, notify: () => notify(undefined) }
}

/** False under Solid's server build, whose signals update nothing. */
export function isReactive(): boolean {
  if (isSolid2) return runWithOwner(null, () => createRoot(tracksOnSolid2))!
  return createRoot((dispose) => {
    const [value, setValue] = solidSignal(false)
    const copy = solidMemo(value)
    setValue(true)
    const follows = copy()
    dispose()
    return follows
  }, null)
}

/** The server's signals are plain closures, with no notion of staged writes. */
function tracksOnSolid2(dispose: () => void): boolean {
  const [value, setValue] = solidSignal(false, { ownedWrite: true } as object)
  setValue(true)
  dispose()
  return !runWithOwner(null, () => untrack(value))
}
