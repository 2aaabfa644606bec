import { expect, it } from 'vitest'
import { openScene } from './harness'

it('shares settings between tabs through localStorage, and takes turns at slow storage', async () => {
  const first = await openScene('settings.ts')
  await first.evaluate(() => scene.settings.set('volume', 0.5))
  const second = await first.context().newPage()
  await second.goto(first.url())
  await second.evaluate(
    `import('/test/browser/scenes/settings.ts').then((module) => { window.scene = module })`,
  )
  await second.waitForFunction(() => scene.settings.get('volume') === 0.5)
  await second.evaluate(() => scene.settings.set('muted', true))
  await first.waitForFunction(() => scene.settings.get('muted'))
  expect(await first.evaluate(() => JSON.parse(localStorage.game).values)).toEqual({
    volume: 0.5,
    muted: true,
  })
  expect(await first.evaluate(() => scene.saveTogether())).toEqual({ volume: 0, muted: true })
})
