import { createPolled } from '@solid-hud/widgets'
import { expect, test } from 'vitest'
import { mount } from '../../../core/test/mount'
import { createEffect } from '../../../core/test/solid'

test('a plain value signals only when it changes, and at most once an interval', async () => {
  const hero = { hp: 9 }
  const seen = []
  const hud = await mount(() => {
    const [fast, slow] = [createPolled(() => hero.hp), createPolled(() => hero.hp, { interval: 500 })]
    createEffect(
      () => [fast(), slow()],
      (both) => seen.push(both),
    )
  })
  hud.advance(100)
  hero.hp = 4
  hud.advance(600)
  hud.dispose()
  hero.hp = 1
  hud.advance(600)
  expect(seen).toEqual([
    [9, 9],
    [4, 9],
    [4, 4],
  ])
})
