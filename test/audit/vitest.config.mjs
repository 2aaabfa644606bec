import { defineConfig } from 'vitest/config'
import { root } from '../../scripts/source-config.mjs'

export default defineConfig({
  root,
  test: {
    name: 'audit',
    include: ['test/audit/*.test.ts'],
    globalSetup: ['test/browser/serve.ts'],
    maxWorkers: 2,
    testTimeout: 300_000,
    hookTimeout: 120_000,
  },
})
