import { onCleanup, useContext } from '../reactive/index'
import { useRuntime } from '../frame/context'
import { PlaceContext } from './while-shown'

/** When in a frame a callback runs. */
export interface FrameOptions {
  /** Runs once layout is known, so `bounds` are this frame's. What it changes still shows in this frame. */
  afterLayout?: boolean | undefined
}

/** Calls `callback` in each update, after input, until the component ends or the returned function is called. */
export function useFrame(callback: (deltaMs: number) => void, options?: FrameOptions): () => void {
  const runtime = useRuntime('useFrame')
  const place = useContext(PlaceContext)
  // A prepared screen rests while it is not shown.
  const tick = place ? (deltaMs: number): unknown => place() && callback(deltaMs) : callback
  return onCleanup((options?.afterLayout ? runtime.afterLayout : runtime.beforeLayout).add(tick))
}
