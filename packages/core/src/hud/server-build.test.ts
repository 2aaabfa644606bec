import { createTestHud } from '@solid-hud/core/testing'
import { expect, test, vi } from 'vitest'

vi.mock('solid-js', async () => {
  const isSolid2 = 'flush' in (await vi.importActual('solid-js'))
  const folder = isSolid2 ? '../../../../test/solid-2' : '../../../..'
  const server = await vi.importActual(`${folder}/node_modules/solid-js/dist/server.js`)
  // A real module gives `undefined` for a name that it lacks, where a mock would throw.
  return new Proxy({ ...server }, { has: () => true })
})

test("under Solid's server build, mounting says so and names the fix", async () => {
  const hud = await createTestHud()
  expect(() => hud.render(() => undefined)).toThrow(/server build.*'browser' condition/)
})
