import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { openScene } from './harness'

test('HUD_PIXI=oldest tests the oldest Pixi that the peer range allows', async () => {
  const read = (path) =>
    JSON.parse(readFileSync(new URL(`../../${path}package.json`, import.meta.url), 'utf8'))
  const oldest = read('test/node_modules/pixi-oldest/').version
  for (const path of ['', 'packages/renderer-pixi/'])
    expect(read(path).peerDependencies['pixi.js']).toBe(`^${oldest}`)
  const page = await openScene('stage.tsx')
  const expected = process.env.HUD_PIXI === 'oldest' ? oldest : read('node_modules/pixi.js/').version
  expect(await page.evaluate(() => scene.VERSION)).toBe(expected)
})
