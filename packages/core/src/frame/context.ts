import type { Hud } from '../contract/hud'
import type { HudNode } from '../contract/node'
import type { Node } from '../node/node'
import { useNodeRuntime } from '../node/runtime'
import type { Runtime } from './runtime'

// A `Runtime` is the only kind of `NodeRuntime`. The earlier steps see just that part of it.

/** The runtime of the HUD that is being rendered into. `who` names the caller in the error. */
export const useRuntime = (who: string): Runtime => useNodeRuntime(who) as Runtime

/** The runtime that owns a node. */
export const runtimeOf = (node: HudNode): Runtime => (node as Node).runtime as Runtime

/** The HUD that the calling component is in. */
export function useHud(): Hud {
  return useRuntime('A HUD component').hud
}
