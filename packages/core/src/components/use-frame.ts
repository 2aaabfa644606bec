import { onCleanup } from '../reactive/index'
import { useRuntime } from '../frame/context'

/** When in a frame a callback runs. */
export interface FrameOptions {
  /** Runs once layout is known, so `bounds` are this frame's. What it changes still shows in this frame. */
  afterLayout?: boolean | undefined
}

/** Calls `callback` in each update, after input, until the component ends or the returned function is called. */
export function useFrame(callback: (deltaMs: number) => void, options?: FrameOptions): () => void {
  const runtime = useRuntime('useFrame')
  return onCleanup((options?.afterLayout ? runtime.afterLayout : runtime.beforeLayout).add(callback))
}
