import { createTestHud } from 'solid-hud/testing'
import { createRoot } from 'solid-js'
import { expect, onTestFinished } from 'vitest'
import { createArena } from '../../playground/src/arena/game/simulation'
import { mountInterface } from '../../playground/src/arena/hud'
import { createSession } from '../../playground/src/arena/session'
import { createArenaSettings } from '../../playground/src/arena/settings'

/** Arena with no picture: the camera is centred on the player. Anything that the HUD reports fails the test. */
export async function openArena({ seed = 1, ...size } = {}) {
  const errors = []
  const hud = await createTestHud({ ...size, onError: (error) => errors.push(error) })
  const arena = createArena({ seed })
  const settings = createArenaSettings()
  const visited = []
  let file
  const shift = () => ({
    x: (hud.screen.width * hud.screen.scale) / 2 - arena.state.player.x,
    y: (hud.screen.height * hud.screen.scale) / 2 - arena.state.player.y,
  })
  const scene = {
    mouse: undefined,
    toScreen: ({ x, y }) => ({ x: x + shift().x, y: y + shift().y }),
    pointer: () => scene.mouse && { x: scene.mouse.x - shift().x, y: scene.mouse.y - shift().y },
    update() {},
    visit: (page) => visited.push(page),
    files: {
      save: (text) => {
        file = text
      },
      open: () => file,
    },
  }
  const session = createRoot((dispose) => {
    onTestFinished(() => {
      dispose()
      hud.destroy()
      expect(errors).toEqual([])
    })
    return createSession(hud, arena, scene, settings)
  })
  mountInterface(hud, session)
  hud.advance(50)
  return { hud, arena, session, settings, scene, errors, visited }
}

/** A node and all that is shown inside it. */
export const shownNodes = (node) => (node.visible ? [node, ...node.children.flatMap(shownNodes)] : [])
