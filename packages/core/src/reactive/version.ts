// One build serves Solid 1.9 and Solid 2. A module may import by name only what both export, so the rest is loaded
// here, before the first HUD is made.
import { type Accessor, type Component, createContext } from 'solid-js'

/** In Solid 2 a context is its own provider. */
export const isSolid2: boolean = typeof createContext(null) === 'function'

/** Whatever a component can return, in either version. */
export type Element = ReturnType<Component>

/** What only Solid 1.9 exports. */
interface Solid1 {
  batch<T>(run: () => T): T
  catchError(run: () => void, onError: (error: unknown) => void): void
  Index(props: object): Element
  ErrorBoundary(props: object): Element
}

/** What only Solid 2 exports. */
interface Solid2 {
  flush(): void
  getObserver(): unknown
  createOwner(): unknown
  createErrorBoundary(
    run: () => unknown,
    fallback: (error: Accessor<unknown>, reset: () => void) => unknown,
  ): Accessor<unknown>
  NotReadyError: abstract new () => unknown
}

/** Each is missing under the other version, and until `loadSolid` has run. */
export const solid1: Partial<Solid1> = {}
export const solid2: Partial<Solid2> = {}

/** Fills `solid1` or `solid2`. The names are destructured, so that a bundler can still drop the rest of Solid. */
export async function loadSolid(): Promise<void> {
  const {
    batch,
    catchError,
    Index,
    ErrorBoundary,
    flush,
    getObserver,
    createOwner,
    createErrorBoundary,
    NotReadyError,
  } = (await import('solid-js')) as unknown as Solid1 & Solid2
  if (isSolid2) Object.assign(solid2, { flush, getObserver, createOwner, createErrorBoundary, NotReadyError })
  else Object.assign(solid1, { batch, catchError, Index, ErrorBoundary })
}
