import { createReaction } from '../reactive/index'
import { useRuntime } from '../frame/context'
import { useFrame } from './use-frame'

/**
 * For what follows another node's `bounds`. Calls `follow` after layout: in the first frame, and then only in
 * those where some node has moved or a signal that it read has changed.
 */
export function useBounds(follow: () => void): void {
  const runtime = useRuntime('useBounds')
  let seen = -1
  const track = createReaction(() => {
    seen = -1
  })
  useFrame(
    () => {
      if (seen === runtime.placings) return
      seen = runtime.placings
      track(follow)
    },
    { afterLayout: true },
  )
}
