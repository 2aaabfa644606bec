import { useFrame } from '@solid-hud/core'

/** Calls `expire` after `ms` of the HUD's clock, unless the calling component or effect ends first. */
export function expireAfter(ms: number, expire: () => void): void {
  if (ms === Infinity) return
  const stop = useFrame((deltaMs) => {
    if ((ms -= deltaMs) > 0) return
    stop()
    expire()
  })
}
