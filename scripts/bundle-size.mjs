import { gzipSync } from 'node:zlib'
import { build, minifySync } from 'vite'

/** What a HUD of containers, text and a bar imports, and the most gzipped bytes that it may add to a game. */
export const BASIC_HUD = {
  names: ['createHud', 'Container', 'Text', 'ProgressBar'],
  limit: 125_000,
}

const ENTRY = 'virtual:size-entry'

/**
 * Bundles the named exports of solid-hud as a game would, leaving out Pixi, Solid and Yoga. Returns the gzipped
 * bytes of every chunk, lazy ones too, and each module's bytes when minified alone, largest first.
 */
export async function measureBundle(names, config) {
  const entry = {
    name: 'size-entry',
    resolveId: (id) => (id === ENTRY ? id : undefined),
    load: (id) => (id === ENTRY ? `export { ${names} } from 'solid-hud'` : undefined),
  }
  const { output } = await build({
    ...config,
    plugins: [entry, config.plugins],
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: {
        input: ENTRY,
        preserveEntrySignatures: 'strict',
        external: /^(pixi\.js|solid-js|yoga-layout)(\/|$)/,
      },
    },
  })
  const modules = output
    .flatMap((chunk) => Object.entries(chunk.modules ?? {}))
    .map(([id, { code }]) => ({
      id,
      bytes: minifySync('module.js', code ?? '', { compress: false }).code.length,
    }))
    .filter(({ bytes }) => bytes > 0)
    .sort((a, b) => b.bytes - a.bytes)
  const gzipped = output.reduce((sum, file) => sum + gzipSync(file.code ?? file.source).length, 0)
  return { gzipped, modules }
}
