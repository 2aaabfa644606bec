import { createTestHud } from '@solid-hud/core/testing'
import { expect, test, vi } from 'vitest'

vi.mock('solid-js', () => vi.importActual('solid-js/dist/server.js'))

test("under Solid's server build, mounting says so and names the fix", async () => {
  const hud = await createTestHud()
  expect(() => hud.render(() => undefined)).toThrow(/server build.*'browser' condition/)
})
