// The calls that differ between versions of Solid.
import {
  $PROXY,
  type Context,
  type JSX,
  batch as solidBatch,
  createComponent,
  createMemo,
  createRenderEffect,
  createRoot,
  createSignal,
  getListener,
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

/** Whether an object is a store, or props that were merged or split. Any of its keys can come, go or change. */
export const isProxy = (object: object): boolean => $PROXY in object

/** Whether reading a prop may read a signal. */
export const isLive = (props: object, key: string): boolean => isProxy(props) || hasGetter(props, key)

/** Runs `run` now, and again whenever a signal that it read changes. */
export function effect(run: () => void): void {
  createRenderEffect(run)
}

/** Calls `apply` with what `source` gives, now and after each change. Only `source` is tracked. */
export function watch<T>(source: () => T, apply: (value: T, previous: T | undefined) => void): void {
  createRenderEffect<T>((previous) => {
    const value = source()
    untrack(() => apply(value, previous))
    return value
  })
}

/** As `watch`, for an `apply` that only stores what it is given. It must read no signal. */
export function bind<T>(source: () => T, apply: (value: T) => void): void {
  createRenderEffect(() => apply(source()))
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

/** False under Solid's server build, whose signals update nothing. */
export function isReactive(): boolean {
  return createRoot((dispose) => {
    const tracks = createMemo(() => getListener() !== null)()
    dispose()
    return tracks
  }, null)
}

/** A signal with no value. */
export interface Trigger {
  /** Makes the running computation depend on it. */
  readonly track: () => void
  /** Runs again whatever depends on it. */
  readonly notify: () => void
}

export function createTrigger(): Trigger {
  const [track, notify] = createSignal<void>(undefined, { equals: false })
  return { track, notify: () => notify() }
}
