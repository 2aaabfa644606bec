import { createContext, useContext } from 'solid-js'
import type { Runtime } from './runtime'
import type { Hud } from './types'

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
