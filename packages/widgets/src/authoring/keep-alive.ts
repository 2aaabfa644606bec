import {
  type Accessor,
  createContext,
  createMemo,
  onCleanup,
  useContext,
  watch,
} from '@solid-hud/core/reactive'

/** Keeps the virtual rows around a component alive, until the returned function is called. */
export type Retain = () => () => void

const outsideAnyRow: Retain = () => () => {}

export const RetainContext = /* @__PURE__ */ createContext<Retain>(outsideAnyRow)

export const useRetain = (): Retain => useContext(RetainContext)

/** Keeps the virtual rows around the calling component alive for as long as it is in use. */
export function keepAliveWhile(isInUse: Accessor<boolean>): void {
  const retain = useRetain()
  if (retain === outsideAnyRow) return
  watch(createMemo(isInUse), (inUse) => {
    if (inUse) onCleanup(retain())
  })
}
