import { createPolled } from 'solid-hud'
import type { Accessor } from 'solid-js'
import type { Actor, ArenaState } from '../../game/simulation'

/** Those who are still fighting, the player last. It signals only when someone arrives or falls. */
export const createStanding = (state: ArenaState): Accessor<Actor[]> =>
  createPolled(() => [...state.enemies, ...state.allies, state.player].filter((actor) => actor.health > 0), {
    equals: (before, now) =>
      before.length === now.length && before.every((actor, index) => actor === now[index]),
  })
