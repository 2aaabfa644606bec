// Makes docs/images/arena.jpg from a fight that the bot plays: node scripts/arena-screenshot.mjs
import { root } from './source-config.mjs'
import { withPlayground } from './with-playground.mjs'

const SEED = 255
const MOMENT_MS = 16_960

/** Runs in the page. Frames are stepped by hand, so the picture does not depend on the machine's speed. */
async function playUntil(momentMs) {
  const { app, hud, session } = window.game
  const { arena, settings } = session
  const { botIntent } = await import('/src/arena/game/simulation/index.ts')
  const { step } = arena
  arena.step = (deltaMs) => step(deltaMs, botIntent(arena.state))
  app.stop()
  settings.set('pilot.name', 'Kestrel')
  session.start()
  while (arena.state.elapsedMs < momentMs && arena.state.status === 'playing') {
    hud.update(20)
    // Icons and fonts load between tasks.
    if (arena.state.elapsedMs % 100 === 0) await new Promise((resolve) => setTimeout(resolve, 5))
  }
  app.render()
}

await withPlayground({ width: 1600, height: 900 }, async (page, site) => {
  await page.goto(`${site}?seed=${SEED}`)
  await page.waitForFunction(() => window.game, null, { timeout: 120_000 })
  await page.evaluate(playUntil, MOMENT_MS)
  await page.screenshot({ path: `${root}docs/images/arena.jpg`, quality: 90 })
})
