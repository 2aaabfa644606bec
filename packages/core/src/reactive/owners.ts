// Solid 2 refuses a write to a signal while anything owns the running code. A game's refs and handlers must be free to
// write, so there they run with no owner. Our own code among them may still create effects, and borrows one.
import { type Owner, createRoot, getOwner, runWithOwner, untrack } from 'solid-js'
import { isSolid2 } from './version'

/** Gives the owner that the innermost `unowned` call set aside. */
let lend: (() => Owner | null) | undefined

/** Whether an enclosing `unowned` call has set an owner aside, which means that a computation is still running. */
let isSetAside = false

/** Runs `run` untracked, and on Solid 2 with no owner. `lender` says who owns what our own code creates in it. */
export function unowned<T>(run: () => T, lender?: () => Owner | null): T {
  if (!isSolid2) return untrack(run)
  const owner = getOwner()
  const outer = lend
  const wasSetAside = isSetAside
  isSetAside ||= !!owner
  lend = lender ?? (owner ? () => owner : outer)
  try {
    return runWithOwner(null, () => untrack(run)) as T
  } finally {
    lend = outer
    isSetAside = wasSetAside
  }
}

/** Runs `create` under the present owner, or under the one that has been set aside. */
export function owned<T>(create: () => T): T {
  const owner = lend && !getOwner() ? lend() : null
  return owner ? (runWithOwner(owner, create) as T) : create()
}

/** Gives a function that runs `run` later, as if it were called here. */
export function withPresentOwner(run: () => void): () => void {
  const owner = getOwner()
  return () => runWithOwner(owner, run)
}

/** Gives a function that runs code later with the contexts of this place, until the function that it returns is called. */
export function rootsHere(): (run: () => void) => () => void {
  const owner = owned(getOwner)
  return (run) =>
    runWithOwner(owner, () =>
      createRoot((dispose) => {
        run()
        return dispose
      }),
    )!
}

/** Whether a computation is running, in which case other memos may be waiting their turn. */
export const isComputing = (): boolean => isSetAside || !!getOwner()

/** Whether the running code has an owner, even one that has been set aside. */
export const hasOwner = (): boolean => !!lend || !!getOwner()
