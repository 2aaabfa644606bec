import { createTestHud } from 'solid-hud/testing'
import { expect, test } from 'vitest'

test('HUD_BUILT runs the tests on the built packages, whose internal names are short', async () => {
  const hud = await createTestHud({ width: 10, height: 10 })
  expect('runtime' in hud.root).toBe(!process.env.HUD_BUILT)
  hud.destroy()
})
