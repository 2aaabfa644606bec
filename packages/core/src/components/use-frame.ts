import { onCleanup, untrack, useContext } from '../reactive/index'
import { useRuntime } from '../frame/context'
import { AwakeContext } from './while-shown'

/** When in a frame a callback runs. */
export interface FrameOptions {
  /**
   * Runs once layout is known, so `bounds` are this frame's. What it changes still shows in this frame. False by
   * default.
   */
  afterLayout?: boolean | undefined
}

type Tick = (deltaMs: number) => void

/** With `seesEnd`, it runs once more after falling asleep, so that a popup, a carry or an edit sees its node go. */
function whileAwake(callback: Tick, isAwake: () => boolean, seesEnd: boolean): Tick {
  let wasAwake = untrack(isAwake)
  return (deltaMs) => {
    const isAwakeNow = isAwake()
    const isDue = isAwakeNow || (seesEnd && wasAwake)
    wasAwake = isAwakeNow
    if (isDue) callback(deltaMs)
  }
}

/**
 * Calls `callback` in each update, after input, until the component ends or the returned function is called.
 *
 * @example
 * ```tsx
 * useFrame(() => needle.set('rotate', -camera.heading))
 * ```
 */
export function useFrame(callback: (deltaMs: number) => void, options?: FrameOptions): () => void {
  const runtime = useRuntime('useFrame')
  const isAwake = useContext(AwakeContext)
  const afterLayout = !!options?.afterLayout
  const tick = isAwake ? whileAwake(callback, () => isAwake(afterLayout), afterLayout) : callback
  return onCleanup((afterLayout ? runtime.afterLayout : runtime.beforeLayout).add(tick))
}
