import { type Owner, createRoot, getOwner, runWithOwner, untrack } from 'solid-js'
import { type Context, provide } from './context'
import type { Failure } from './failures'
import { bind } from './effects'
import { unowned } from './owners'
import { RootContext, RootState } from './root-state'
import { isReactive } from './signals'
import { isSolid2, solid1, solid2 } from './version'

/** Gives `value` to whatever `create` makes, for a caller that has no element to return. */
export function provideWithin<T>(context: Context<T>, value: T, create: () => void): void {
  const element = provide(context, value, () => {
    untrack(create)
    return undefined
  })
  // Solid 2's providers create nothing until they are read.
  if (isSolid2) bind(element as unknown as () => unknown, () => {})
}

/** On Solid 2, an error that reached no boundary would halt every root on the page. */
function catchOnSolid2(root: RootState, create: () => void): void {
  const failure = solid2.createErrorBoundary!(create, (error, reset) => ({ error: error(), reset }))
  bind(failure, (now) => unowned(() => root.failures.reached(now as Failure | undefined)))
}

/** What owns the roots of one HUD. Solid 2 refuses a root with no owner inside an effect, where a game may well render. */
export interface Roots {
  readonly owner: Owner | null
  /** False under Solid's server build. */
  readonly isReactive: boolean
  dispose(): void
}

export function createRoots(): Roots {
  return runWithOwner(null, () =>
    createRoot((dispose) => ({ owner: getOwner(), isReactive: isReactive(), dispose })),
  )!
}

/** Runs `create` in a root of its own that provides `value`. Its errors go to `onError`. Returns its dispose function. */
export function mountRoot<T>(
  roots: Roots,
  context: Context<T>,
  value: T,
  create: () => void,
  onError: (error: unknown) => void,
): () => void {
  const start = (): (() => void) =>
    createRoot((dispose) => {
      const root = new RootState(getOwner(), onError)
      const createProvided = (): void =>
        provideWithin(RootContext, root, () => provideWithin(context, value, create))
      if (isSolid2) catchOnSolid2(root, createProvided)
      else solid1.catchError!(createProvided, onError)
      return () => {
        root.disposeNow(dispose)
        // These are the ones that Solid did not reach. The newest go first, as they would have.
        root.runAll([...root.cleanups].reverse())
      }
    })
  return unowned(() => runWithOwner(roots.owner, start))!
}
