import { createRoot } from 'solid-js'
import { createArena } from '../../../playground/src/arena/game/simulation'
import { mountInterface } from '../../../playground/src/arena/hud'
import { createSession } from '../../../playground/src/arena/session'
import { createArenaSettings } from '../../../playground/src/arena/settings'
import type { Scenario } from '../page/scenario'

/** Arena's own HUD in a fight, with the simulation that feeds it and without the game's picture. */
export default (({ hud }) => {
  const arena = createArena({ seed: 1 })
  const scene = {
    toScreen: ({ x, y }: { x: number; y: number }) => ({
      x: x + innerWidth / 2 - arena.state.player.x,
      y: y + innerHeight / 2 - arena.state.player.y,
    }),
    pointer: () => undefined,
    update() {},
    visit() {},
  }
  const session = createRoot(() => createSession(hud, arena, scene, createArenaSettings()))
  mountInterface(hud, session)
  // The player stands still, and so must begin again each time that they fall.
  function before() {
    if (session.screen() === 'fight') return
    session.start()
    hud.update(0)
  }
  return { 'a frame of a fight': { before, step() {} } }
}) satisfies Scenario
