import { defineConfig } from 'vitest/config'
import { sourceConfig } from './scripts/source-config.mjs'

/** The tests that need no browser, on one version of Solid. */
const headless = (name, version, exclude = []) => ({
  ...sourceConfig({ hot: false, version }, !!process.env.HUD_BUILT),
  // Node would pick Solid's server build, in which signals never update.
  ssr: { resolve: { conditions: ['browser', 'development'] } },
  test: {
    name,
    // Given `node`, Solid 2's plugin would compile for the server. Given nothing, 1.9's would ask for jsdom.
    ...(version === 1 && { environment: 'node' }),
    include: [
      '{packages,playground,src}/**/*.test.{ts,tsx}',
      'test/{conformance,headless}/**/*.test.{ts,tsx}',
      ...(version === 2 ? ['test/solid-2/*.test.tsx'] : []),
    ],
    exclude: ['**/node_modules/**', ...exclude],
    setupFiles: ['test/strict-console.ts'],
    server: { deps: { inline: [/solid-js/, /@solidjs/] } },
    testTimeout: 60_000,
  },
})

/** These import nothing of Solid's, so one run covers both versions. */
const WITHOUT_SOLID = ['packages/nav/**', 'packages/core/src/typeset/**', 'playground/src/arena/game/**']

export default defineConfig({
  test: {
    // Vitest would leave one of two cores idle, and more Chromiums than this only slow each other down.
    maxWorkers: 2,
    projects: [
      headless('headless', 1),
      headless('solid-2', 2, WITHOUT_SOLID),
      {
        test: {
          name: 'browser',
          include: ['test/{browser,packaging}/**/*.test.ts'],
          globalSetup: ['test/browser/serve.ts'],
          testTimeout: 120_000,
          hookTimeout: 120_000,
        },
      },
    ],
  },
})
