import { followPointerLock } from '../browser/pointer-lock'
import type { Engine } from '../input/engine'
import { engineOf } from '../input/engine-of'
import type { ActionSetName, Input } from '../input/types'

/** Has the browser's adapter follow the sets' `pointerLock`. No built-in set locks, so it need not until one does. */
export function needPointerLock(engine: Engine): void {
  if (engine.lockFollower) return
  engine.lockFollower = followPointerLock
  engine.onLockNeeded?.()
}

/** Changes whether a set locks the pointer. */
export function setPointerLock(input: Input, name: ActionSetName, locked: boolean): void {
  const engine = engineOf(input)
  const set = engine.sets.get(name)
  set.pointerLock = locked
  needPointerLock(engine)
  for (const player of engine.players)
    if (player.set === set) engine.events.emit('actionSet', { player: player.index, name })
}
