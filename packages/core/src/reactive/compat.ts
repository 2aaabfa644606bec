// The calls that Solid 2 changes. Everything else in the project reaches them through this file.
import {
  $PROXY,
  type Context,
  type JSX,
  type Owner,
  batch as solidBatch,
  catchError,
  createComponent,
  createMemo,
  createRenderEffect,
  createRoot,
  createSignal,
  getListener,
  getOwner,
  onCleanup,
  untrack,
} from 'solid-js'

export { mergeProps as withDefaults, onMount as afterMount, splitProps as split } from 'solid-js'

/** Solid's `batch`, except that a throw waits for the effects. Solid would drop them, and never run them again. */
export function batch<T>(run: () => T): T {
  let failure: [unknown] | undefined
  const result = solidBatch(() => {
    try {
      return run()
    } catch (error) {
      failure = [error]
      return undefined
    }
  })
  if (failure) throw failure[0]
  return result as T
}

/** Unlike a property descriptor, this allocates nothing. */
export const hasGetter = (object: object, key: string): boolean =>
  (object as { __lookupGetter__(key: string): unknown }).__lookupGetter__?.(key) !== undefined

/** Whether reading a prop may read a signal. */
export const isLive = (props: object, key: string): boolean => $PROXY in props || hasGetter(props, key)

const nothing = (): void => {}

/** Points whatever names `from` as its owner, beneath `under`, to the next owner up. */
function bypass(from: Owner, { owned }: Owner): void {
  for (let index = 0; owned && index < owned.length; index++) {
    const child = owned[index]!
    if (child.owner !== from) continue
    child.owner = from.owner
    bypass(from, child)
  }
}

/**
 * Runs `run` now, and again whenever a signal that it read changes. Most read none, as JSX makes a getter of any
 * expression. Such an effect lets go of `run`, and is left out of the owners that Solid checks before each effect
 * beneath it. It still disposes of what it made.
 */
export function effect(run: () => void): void {
  createRenderEffect(run)
  const made = getOwner()?.owned?.at(-1)
  if (made?.fn !== run || made.sources || !made.updatedAt) return
  made.fn = nothing
  bypass(made, made)
}

/** Calls `apply` with what `source` gives, now and after each change. Only `source` is tracked. */
export function watch<T>(source: () => T, apply: (value: T, previous: T | undefined) => void): void {
  let first = true
  createRenderEffect<T>((previous) => {
    const value = source()
    untrack(() => apply(value, first ? undefined : previous))
    first = false
    return value
  })
}

/** Gives `value` to whatever `children` creates. */
export function provide<T>(context: Context<T>, value: T, children: () => JSX.Element): JSX.Element {
  return createComponent(context.Provider, {
    value,
    get children() {
      return children()
    },
  })
}

/** Runs `run` in a root of its own, whose errors go to `onError`. Returns its dispose function. */
export function mountRoot(run: () => void, onError: (error: unknown) => void): () => void {
  return createRoot((dispose) => {
    const root = getOwner()!
    // Solid stops disposing at the first cleanup that throws.
    function shield(owner: Owner): void {
      owner.owned?.forEach(shield)
      owner.cleanups &&= owner.cleanups.map((cleanup) => () => {
        try {
          cleanup()
        } catch (error) {
          onError(error)
        }
      })
    }
    catchError(() => {
      // Its owner would count as stale for ever, and every effect beneath would try to run it first.
      Object.assign(getOwner()!, { state: 0 })
      run()
    }, onError)
    return () => (shield(root), dispose())
  }, null)
}

/** False under Solid's server build, whose signals update nothing. */
export function isReactive(): boolean {
  return createRoot((dispose) => {
    const tracks = createMemo(() => getListener() !== null)()
    dispose()
    return tracks
  }, null)
}

/** A signal with no value: `track` depends on it, and `notify` changes it. */
export function createTrigger(): [track: () => void, notify: () => void] {
  return createSignal<void>(undefined, { equals: false })
}

/** Also calls `stop` when the current component ends, if there is one. */
export function endWithOwner(stop: () => void): () => void {
  if (getOwner()) onCleanup(stop)
  return stop
}
