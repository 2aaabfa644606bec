import { defineConfig } from 'vitest/config'
import { root } from '../../scripts/source-config.mjs'

export default defineConfig({
  root,
  test: {
    include: ['test/installs/*.test.ts'],
    globalSetup: ['test/installs/prepare.ts'],
    maxWorkers: 2,
    testTimeout: 480_000,
    hookTimeout: 480_000,
  },
})
