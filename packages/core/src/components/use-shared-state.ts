import { batch, createSignal } from '../reactive/index'
import { useFrame } from './use-frame'
import type { SharedState } from '../events/shared-state/create-shared-state'
import { type SharedValue, isSame } from '../events/shared-state/values'

/** Reads shared state in a component. Each property is a signal, and they change together, at most once a frame. */
export function useSharedState<Shape>(state: SharedState<Shape>): Readonly<Shape> {
  const view = {} as Shape
  const refreshes = state.names.map((name) => {
    const read = (): SharedValue => state.get(name) as SharedValue
    const [get, set] = createSignal(read(), { equals: isSame })
    Object.defineProperty(view, name, { get, enumerable: true })
    return () => set(read)
  })
  let changed = false
  state.onChange(() => {
    changed = true
  })
  useFrame(() => {
    state.flush()
    if (!changed) return
    changed = false
    batch(() => refreshes.forEach((refresh) => refresh()))
  })
  return view
}
