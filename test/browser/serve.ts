import { mkdtempSync, rmSync } from 'node:fs'
import { createServer } from 'vite'
import { publicEntries } from '../../scripts/declarations.mjs'
import { packageCompiler, root, sourceConfig } from '../../scripts/source-config.mjs'

/** Serves the checkout on a free loopback port: the scenes, and the playground under `/playground/`. */
export async function serve(
  plugins = [],
  { version, entries = ['test/browser/scenes/*.{ts,tsx}', 'playground/*.html'] } = {},
) {
  // A cache of its own lets two runs share a checkout.
  const cacheDir = mkdtempSync(`${root}node_modules/.vite-`)
  const source = sourceConfig({ hot: false, version }, !!process.env.HUD_BUILT)
  const server = await createServer({
    cacheDir,
    ...source,
    plugins: [...plugins, ...source.plugins],
    configFile: false,
    root,
    logLevel: 'error',
    // Dependencies are found before the first page loads; finding one later would reload it mid-test.
    optimizeDeps: {
      entries,
      holdUntilCrawlEnd: false,
      // Our own packages are bundled with them, or each page would fetch some 600 modules.
      include: publicEntries().map(({ specifier }) => specifier),
      rolldownOptions: { plugins: [packageCompiler()] },
    },
    server: { host: '127.0.0.1', port: 0, hmr: false, watch: null },
  })
  await server.listen()
  return {
    origin: `http://127.0.0.1:${server.httpServer.address().port}`,
    close: () => server.close().then(() => rmSync(cacheDir, { recursive: true, force: true })),
  }
}

export default async function setup(project) {
  const { origin, close } = await serve()
  project.provide('origin', origin)
  return close
}
