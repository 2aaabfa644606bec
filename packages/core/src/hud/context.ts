import { createContext, useContext } from '../reactive/index'
import type { Runtime } from '../frame/runtime'
import type { Hud } from '../contract/hud'

export const RuntimeContext = /* @__PURE__ */ createContext<Runtime>()

/** The runtime of the HUD that is being rendered into. `who` names the caller in the error. */
export function useRuntime(who: string): Runtime {
  const runtime = useContext(RuntimeContext)
  if (runtime) return runtime
  throw new Error(`solid-hud: ${who} was used outside a HUD. Create it inside hud.render(() => …).`)
}

/** The HUD that the calling component is in. */
export function useHud(): Hud {
  return useRuntime('A HUD component').hud
}
