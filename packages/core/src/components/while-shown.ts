import { type Accessor, createContext, onCleanup, useContext, watch } from '../reactive/index'

/** Runs code as if it were written where a prepared screen is now shown, and returns the function that ends it. */
export type Place = (run: () => void) => () => void

/** Inside a prepared screen: its place, while it has one. */
export const PlaceContext = /* @__PURE__ */ createContext<Accessor<Place | undefined>>()

/**
 * Calls `run` at once. In a screen from `createPrepared`, it instead calls it each time that the screen is shown,
 * with the contexts of that place, and runs its cleanups when the screen is put away.
 */
export function whileShown(run: () => void): void {
  const place = useContext(PlaceContext)
  if (!place) return run()
  watch(place, (now) => {
    if (now) onCleanup(now(run))
  })
}
