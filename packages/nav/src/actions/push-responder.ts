import type { Engine } from '../input/engine'
import type { Player } from './player'
import type { Responder, ResponderOptions } from './types'

/** Puts a responder on top of the stack. The returned function removes it, wherever it is by then. */
export function pushResponder(
  engine: Engine,
  responder: Responder,
  options: ResponderOptions = {},
): () => void {
  const { sets, stack, players } = engine
  const { openedBy } = options
  if (openedBy !== undefined) sets.checkAction(openedBy)
  const namedOpener = (player: Player): Player['opener'] => {
    const set = [player.set, ...sets.all.values()].find(({ slots }) => slots.has(openedBy!))
    return set && { set: set.name, action: openedBy! }
  }
  const layer = stack.layer(responder, options, players, openedBy === undefined ? undefined : namedOpener)
  const interrupts = (player: number): boolean => !!layer.blocking && (layer.player ?? player) === player
  stack.layers = [...stack.layers, layer]
  engine.restack(interrupts)
  return () => {
    if (!stack.layers.includes(layer)) return
    stack.layers = stack.layers.filter((other) => other !== layer)
    engine.restack(interrupts)
  }
}
