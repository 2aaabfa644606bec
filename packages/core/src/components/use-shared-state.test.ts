import { createSharedState, useSharedState } from '@solid-hud/core'
import { createTestHud } from '@solid-hud/core/testing'
import { createMemo } from 'solid-js'
import { expect, onTestFinished, test } from 'vitest'

test('the HUD sees shared values change together, at most once a frame', async () => {
  const hud = await createTestHud({ width: 100, height: 100 })
  onTestFinished(() => hud.destroy())
  const state = createSharedState({ kills: 0, zone: 'Gate', buffs: { haste: 1 } })
  const [seen, buffs] = [[], []]
  hud.render(() => {
    const game = useSharedState(state)
    createMemo(() => seen.push(`${game.zone} ${game.kills}`))
    createMemo(() => buffs.push(game.buffs))
  })
  for (let i = 0; i < 50; i++) {
    state.add('kills')
    await Promise.resolve()
  }
  state.set('zone', 'Crypt')
  state.set('buffs', { haste: 1 })
  expect(seen).toEqual(['Gate 0'])
  hud.update(16)
  hud.update(16)
  expect([seen, buffs]).toEqual([['Gate 0', 'Crypt 50'], [{ haste: 1 }]])
})
