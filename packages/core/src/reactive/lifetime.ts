// When our own cleanups run. Three habits of Solid shape this:
// - 1.9 stops disposing of a tree at the first cleanup that throws, so the root keeps a list of ours to finish with.
// - In a transition, 1.9 runs a memo's cleanups at once, but keeps what the memo owns until the transition ends.
// - 2 refuses a write to a signal inside a cleanup, and ours call the game's handlers.
import { createRenderEffect, createRoot, onCleanup as solidOnCleanup } from 'solid-js'
import { hasOwner, owned } from './owners'
import { type RootState, useRoot } from './root-state'
import { isSolid2 } from './version'

/** Lists a cleanup with its root, and returns a function that runs it at most once. */
function enlist(root: RootState, end: () => unknown): () => void {
  const endOnce = (): void => {
    if (root.cleanups.delete(endOnce)) root.attempt(end)
  }
  root.cleanups.add(endOnce)
  return endOnce
}

/** Calls `end` once what the current component made has left the screen, which is after its replacement is made. */
export function onRemoved(end: () => unknown): void {
  const root = useRoot()
  if (!root) {
    owned(() => solidOnCleanup(end))
    return
  }
  const endOnce = enlist(root, end)
  owned(() => solidOnCleanup(() => root.later(endOnce)))
}

/**
 * Calls `end` when the current component or effect ends, and not before a transition does. In a HUD, what it throws
 * is reported. On Solid 2 it runs after its replacement has been made, so it must free only what is its own.
 */
export function onCleanup<End extends () => unknown>(end: End): End {
  const root = isSolid2 ? undefined : useRoot()
  if (!root) onRemoved(end)
  else {
    const endOnce = enlist(root, end)
    createRenderEffect(() => solidOnCleanup(endOnce))
  }
  return end
}

/** Also calls `stop` when the current component ends, if there is one. It must not write to a game's signal. */
export function endWithOwner(stop: () => void): () => void {
  if (!hasOwner()) return stop
  if (isSolid2) owned(() => solidOnCleanup(stop))
  else onCleanup(stop)
  return stop
}

/** Runs `create` so that what it makes ends with the caller, and a cleanup that throws in it stops none outside. */
export function isolate(create: () => void): void {
  // Solid 2 goes on after such a throw by itself.
  if (isSolid2) return create()
  let disposeRoot: (() => void) | undefined
  onCleanup(() => disposeRoot?.())
  createRoot((dispose) => {
    disposeRoot = dispose
    create()
  })
}
