// Solid stops disposing of a tree at the first cleanup that throws. These functions keep that from leaving the rest
// of a HUD alive: each box is disposed of by itself, and our own cleanups run even where Solid has given up.
import {
  catchError,
  createContext,
  createRoot,
  getOwner,
  onCleanup as solidOnCleanup,
  useContext,
} from 'solid-js'
import { provide } from './compat'

/** One call of `hud.render`. */
interface Root {
  /** The cleanups beneath it that have not yet run. */
  readonly pending: Set<() => void>
  readonly onError: (error: unknown) => void
}

const RootContext = /* @__PURE__ */ createContext<Root>()

function attempt(run: () => void, onError: Root['onError']): void {
  try {
    run()
  } catch (error) {
    onError(error)
  }
}

/** Calls `end` when the current component or effect ends. In a HUD, what it throws is reported. */
export function onCleanup<End extends () => unknown>(end: End): End {
  const root = useContext(RootContext)
  if (!root) return solidOnCleanup(end)
  const endOnce = (): void => {
    if (root.pending.delete(endOnce)) attempt(end, root.onError)
  }
  root.pending.add(endOnce)
  solidOnCleanup(endOnce)
  return end
}

/** Also calls `stop` when the current component ends, if there is one. */
export function endWithOwner(stop: () => void): () => void {
  return getOwner() ? onCleanup(stop) : stop
}

/**
 * Runs `create` so that what it makes ends with the caller, and a cleanup that throws in it stops none outside.
 * `afterwards` is called at that end, whatever was thrown.
 */
export function isolate(create: () => void, afterwards: () => void): void {
  let disposeRoot: (() => void) | undefined
  onCleanup(() => {
    try {
      disposeRoot?.()
    } finally {
      afterwards()
    }
  })
  createRoot((dispose) => {
    disposeRoot = dispose
    create()
  })
}

/** Runs `create` in a root of its own, whose errors go to `onError`. Returns its dispose function. */
export function mountRoot(create: () => void, onError: Root['onError']): () => void {
  const root: Root = { pending: new Set(), onError }
  return createRoot((dispose) => {
    catchError(() => {
      provide(RootContext, root, () => {
        create()
        return undefined
      })
    }, onError)
    return () => {
      attempt(dispose, onError)
      for (const end of [...root.pending].reverse()) end()
    }
  }, null)
}
