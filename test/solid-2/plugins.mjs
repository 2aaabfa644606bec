import { fileURLToPath } from 'node:url'
import solid from '@solidjs/vite-plugin'

const here = fileURLToPath(import.meta.url)

/** Makes every import of Solid mean the copy in this folder. Solid 2 has its stores in the main entry. */
const redirect = {
  name: 'solid-2',
  enforce: 'pre',
  resolveId(specifier, importer, options) {
    if (!/^(solid-js|@solidjs\/web)(\/|$)/.test(specifier) || importer === here) return undefined
    return this.resolve(specifier === 'solid-js/store' ? 'solid-js' : specifier, here, options)
  },
}

/** The plugin asks Vite to keep one copy of Solid and to bundle it ahead, and Vite would take the workspace's. */
const keepCopies = {
  name: 'solid-2:copies',
  enforce: 'post',
  config(config) {
    const isOther = (name) => !name.includes('solid')
    config.resolve.dedupe = config.resolve.dedupe.filter(isOther)
    config.optimizeDeps.include = config.optimizeDeps.include.filter(isOther)
    config.optimizeDeps.exclude = [
      ...(config.optimizeDeps.exclude ?? []),
      'solid-js',
      '@solidjs/web',
      '@solidjs/signals',
    ]
  },
}

/** Vite plugins that compile and run a game on Solid 2, with its stock compiler. */
export function solid2(options) {
  // Under Vitest the plugin would compile for the server, which drops every `ref`.
  return [redirect, solid({ ...options, solid: { generate: 'dom' } }), keepCopies]
}
