import { createInput } from '@solid-hud/nav'
import { expect, test } from 'vitest'
import { createInput as fromSource } from '../../packages/nav/src/index'

test('HUD_BUILT runs the tests on the built packages', () => {
  expect(createInput === fromSource).toBe(!process.env.HUD_BUILT)
})
