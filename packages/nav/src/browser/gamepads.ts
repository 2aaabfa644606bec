import type { GamepadSource } from '../devices/types'

/** While there is no pad, the browser is asked once in this many frames, in case it fails to announce one. */
const REST_FRAMES = 10

/** Reads the browser's pads: in each frame while there is one, and seldom while there is none, as asking is slow. */
export function readGamepads(view: Window, signal: AbortSignal): GamepadSource {
  const { navigator } = view
  const first = navigator.getGamepads
  // A script that stands in for the browser's function announces nothing.
  const isNative = /getGamepads\(\) {\s+\[native/.test(String(first))
  let pads: ReturnType<GamepadSource> = []
  let rest = 0
  view.addEventListener(
    'gamepadconnected',
    () => {
      rest = 0
    },
    { signal },
  )
  return () => {
    rest--
    if (rest > 0 && navigator.getGamepads === first) return pads
    // Insecure pages have no `getGamepads`.
    const found = navigator.getGamepads?.() ?? []
    rest = isNative && !found.some(Boolean) ? REST_FRAMES : 0
    pads = found
    return pads
  }
}
