import { afterAll, beforeAll, expect, test } from 'vitest'
import { openPage } from './harness'
import { installPad } from './pad'
import { serve } from './serve'

let server
beforeAll(async () => {
  server = await serve([], { version: 2, entries: ['playground/index.html'] })
})
afterAll(() => server.close())

test("on Solid 2's development build, a pad plays Arena, pauses and resumes, with nothing in the console", async () => {
  let pad
  const page = await openPage(`${server.origin}/playground/index.html?seed=1`, {
    width: 800,
    height: 450,
    before: async (opened) => {
      pad = await installPad(opened)
      await opened.addInitScript(() => performance.setResourceTimingBufferSize(5000))
    },
  })
  // The game goes on without drawing, at a cost that a software GPU can bear.
  await page.waitForFunction(() => window.game && game.app.ticker.remove(game.app.render, game.app), null, {
    timeout: 90_000,
  })
  await page.waitForFunction(() => game.hud.focus.current())
  const loaded = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name))
  expect(loaded.join()).toMatch(/@solidjs/)

  await pad.press('up', 'down', 'south')
  await page.waitForFunction(() => game.session.screen() === 'fight')
  const from = await page.evaluate(() => {
    // However slow the machine, the fight must outlast the test.
    game.session.state().player.immuneMs = Infinity
    return game.session.state().player.x
  })
  await pad.stick('left', 1, 0)
  await pad.hold('rightTrigger')
  await page.waitForFunction(
    (x) => game.session.state().player.x > x + 50 && game.session.state().player.damage,
    from,
  )
  await pad.release('rightTrigger')
  await pad.stick('left', 0, 0)

  const focused = () => page.evaluate(() => game.hud.focus.current()?.textContent)
  await pad.press('start', 'down', 'down', 'down', 'down', 'south')
  expect(await focused()).toBe('Cancel')
  await pad.press('east')
  expect(await focused()).toBe('Quit to title')
  await pad.press('east')
  expect(await page.evaluate(() => game.session.menu())).toBeUndefined()
})
