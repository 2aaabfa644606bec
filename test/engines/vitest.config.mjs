import { defineConfig } from 'vitest/config'
import { root } from '../../scripts/source-config.mjs'

export default defineConfig({
  root,
  test: {
    include: ['test/engines/*.test.ts'],
    globalSetup: ['test/engines/serve.ts'],
    maxWorkers: 2,
    testTimeout: 180_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 60_000, interval: 100 } },
  },
})
