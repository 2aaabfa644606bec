// Effects in two steps: one reads signals, and the other acts. A transition runs the first and holds the second back.
import {
  type Owner,
  createEffect,
  createRenderEffect,
  createRoot,
  getOwner,
  runWithOwner,
  untrack,
} from 'solid-js'
import { withoutFlush } from './flush'
import { owned, unowned } from './owners'
import { type RootState, useRoot } from './root-state'
import { createTrigger } from './signals'
import { isSolid2, solid2 } from './version'

type Solid2Effect = <T>(compute: () => T, apply: (value: T) => void) => void

/** What a binding's first step hands to its second. It is a box, so that Solid 2 awaits no promise in it. */
type Result<T> = { readonly value: T; isApplied: boolean } | undefined

/** Runs an effect inside a boundary of its own, so that its errors pause nothing else. `onChange` hears them come and go. */
function contain(create: () => void, onChange: (failure: { error: unknown } | undefined) => void): void {
  const shown = solid2.createErrorBoundary!(create, (error) => ({ error: error() }))
  const renderEffect = createRenderEffect as Solid2Effect
  renderEffect(shown, (failure) => {
    unowned(() => onChange(failure as { error: unknown } | undefined))
  })
}

/**
 * A binding on Solid 2. An error goes to the nearest boundary, which may be the game's. If it is the root's, that
 * would pause the whole root, so the binding starts again inside a boundary of its own.
 */
function bindOnSolid2<T>(
  source: () => T,
  apply: (value: T) => void,
  root: RootState | undefined,
  isRepeatable = false,
): void {
  let isContained = false
  let hasFailed = false

  /** Solid tries a failed memo again now and then, which is no news. */
  function reportIfNew(failure: { error: unknown } | undefined): void {
    if (failure && !hasFailed) root!.onError(failure.error)
    hasFailed = !!failure
  }

  function applyOnce(result: Result<T>): void {
    if (!result || result.isApplied) return
    result.isApplied = true
    if (root) root.attempt(() => withoutFlush(() => untrack(() => apply(result.value))))
    else untrack(() => apply(result.value))
  }

  function offerToContain(error: unknown): void {
    if (!root || error instanceof solid2.NotReadyError!) return
    const { track, notify } = createTrigger()
    track()
    root.failures.offer(error, () => {
      isContained = true
      notify()
    })
  }

  function compute(): Result<T> {
    if (isContained) {
      contain(() => bindOnSolid2(source, apply, undefined), reportIfNew)
      return undefined
    }
    if (isRepeatable) root?.failures.inquiry.track()
    try {
      const result = { value: source(), isApplied: false }
      // An effect of the game has failed. That must not freeze the HUD.
      if (root?.failures.isPaused) root.later(() => applyOnce(result))
      return result
    } catch (error) {
      offerToContain(error)
      throw error
    }
  }

  const renderEffect = createRenderEffect as Solid2Effect
  renderEffect(compute, applyOnce)
}

/** Calls `apply` with what `source` gives, now and after each change. `apply` must only store it, and read no signal. */
export function bind<T>(source: () => T, apply: (value: T) => void): void {
  if (!isSolid2) createRenderEffect(() => apply(source()))
  else if (getOwner()) bindOnSolid2(source, apply, useRoot())
  else owned(() => bindOnSolid2(source, apply, useRoot()))
}

/**
 * As `bind`, for a `source` that creates nothing, and so can be run again at will. That lets Solid 2's root find it
 * when a memo that it reads has failed.
 */
export function bindRepeatable<T>(source: () => T, apply: (value: T) => void): void {
  if (isSolid2) owned(() => bindOnSolid2(source, apply, useRoot(), true))
  else bind(source, apply)
}

/** Gives each call of a function an owner that lasts until the next call, and is made only if something asks for it. */
function withOwnerPerCall<T>(apply: (value: T) => void): (value: T) => void {
  const parent = owned(getOwner)
  const root = useRoot()
  let owner: Owner | null = null
  let dispose: (() => void) | undefined
  function lend(): Owner | null {
    owner ??= runWithOwner(parent, () =>
      createRoot((end) => {
        dispose = end
        return getOwner()
      }),
    )!
    return owner
  }
  return (value) => {
    if (root && dispose) root.disposeNow(dispose)
    else dispose?.()
    dispose = undefined
    owner = null
    unowned(() => apply(value), lend)
  }
}

/** Calls `apply` with what `source` gives, now and after each change. Only `source` is tracked. */
export function watch<T>(source: () => T, apply: (value: T, previous: T | undefined) => void): void {
  let previous: T | undefined
  function step(value: T): void {
    const before = previous
    previous = value
    apply(value, before)
  }
  bind(source, isSolid2 ? withOwnerPerCall(step) : (value) => untrack(() => step(value)))
}

/** Runs `run` now, and again whenever a signal that it read changes. On Solid 2 a transition does not hold it back. */
export function effect(run: () => void): void {
  if (isSolid2) bind(run, () => {})
  else createRenderEffect(run)
}

/** Runs `run` once, after the component's first render, and after any boundary above it has shown its content. */
export function afterMount(run: () => void): void {
  if (!isSolid2) {
    createEffect(() => untrack(run))
    return
  }
  const root = useRoot()
  const step = withOwnerPerCall(run)
  let hasRun = false
  function runOnce(): void {
    if (hasRun) return
    hasRun = true
    if (root) root.attempt(() => withoutFlush(() => step(undefined)))
    else step(undefined)
  }
  owned(() => (createEffect as Solid2Effect)(() => {}, runOnce))
  if (root?.failures.isPaused) root.later(runOnce)
}
