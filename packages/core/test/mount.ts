import { createTestHud } from '@solid-hud/core/testing'
import { expect, onTestFinished } from 'vitest'

/** Mounts into a test HUD and runs a frame. An error fails the test unless `takeErrors` has taken it. */
export async function mount(component, options) {
  const errors = []
  const hud = await createTestHud({
    width: 800,
    height: 600,
    onError: (error) => errors.push(error),
    ...options,
  })
  const dispose = hud.render(component)
  hud.advance()
  onTestFinished(() => {
    hud.destroy()
    if (errors.length) throw errors[0]
    expect(hud.stats()).toMatchObject({ nodes: 0, layoutNodes: 0 })
  })
  return Object.assign(hud, {
    dispose,
    takeErrors: () => errors.splice(0).map((error) => error.message),
    box: (id) => Object.values(hud.find(id).bounds),
    focusedId: (player) => hud.focus.current(player)?.id,
  })
}
