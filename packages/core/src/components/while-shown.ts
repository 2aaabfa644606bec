import { type Accessor, createContext, onCleanup, useContext, watch } from '../reactive/index'

/** Runs code as if it were written where a prepared screen is now shown, and returns the function that ends it. */
export type Place = (run: () => void) => () => void

/** Inside a prepared screen: its place, while it has one. */
export const PlaceContext = /* @__PURE__ */ createContext<Accessor<Place | undefined>>()

/** Whether `useFrame` callbacks run here, before layout or after it. They do unless a prepared screen is put away. */
export const AwakeContext = /* @__PURE__ */ createContext<(afterLayout: boolean) => boolean>()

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
