import { defineConfig } from 'vitest/config'
import { sourceConfig } from './scripts/source-config.mjs'

const source = sourceConfig({ hot: false }, !!process.env.HUD_BUILT)

export default defineConfig({
  test: {
    // Vitest would leave one of two cores idle, and more Chromiums than this only slow each other down.
    maxWorkers: 2,
    projects: [
      {
        ...source,
        // Node would pick Solid's server build, in which signals never update.
        ssr: { resolve: { conditions: ['browser', 'development'] } },
        test: {
          name: 'headless',
          environment: 'node',
          include: [
            '{packages,playground,src}/**/*.test.{ts,tsx}',
            'test/{conformance,headless}/**/*.test.{ts,tsx}',
          ],
          setupFiles: ['test/strict-console.ts'],
          server: { deps: { inline: [/solid-js/] } },
          testTimeout: 60_000,
        },
      },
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
