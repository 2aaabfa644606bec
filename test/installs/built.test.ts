import { join } from 'node:path'
import { expect, test } from 'vitest'
import { root } from '../../scripts/source-config.mjs'
import { runWith } from '../packaging/commands'

// The suite's set-up has packed the packages, which builds each one's dist/.
test('the built packages behave as the source does', async () => {
  const tests = [
    'test/headless/built',
    ...['animation', 'content/shapes', 'frame', 'hud', 'input', 'style'].map(
      (name) => `packages/core/src/${name}/`,
    ),
    ...['actions', 'browser', 'devices', 'labels', 'focus/moves'].map((name) => `packages/nav/src/${name}`),
    'packages/widgets/src/text/',
    ...['paint', 'icons', 'existing-games'].map((name) => `test/browser/${name}.test`),
  ]
  const vitest = join(root, 'node_modules/vitest/vitest.mjs')
  const output = await runWith({ HUD_BUILT: '1' }, root, process.execPath, vitest, 'run', ...tests)
  expect(output).toMatch(/Tests +\d{3,} passed/)
})
