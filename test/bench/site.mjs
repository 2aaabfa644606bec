import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { build, preview } from 'vite'
import { root, sourceConfig } from '../../scripts/source-config.mjs'

const folder = `${root}test/bench/`
const PAGE =
  '<!doctype html><link rel="icon" href="data:,"><body style="margin:0;overflow:hidden;background:#000">'
/** Isolation sharpens `performance.now` from 100 microseconds to 5. */
const headers = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
}

/**
 * Builds modules of this folder for production, and serves `a/b.tsx` as `/a/b.tsx.js`. `library` is the file that
 * stands for `solid-hud`; by default this checkout's source does.
 */
export async function serveBuilt(paths, library) {
  const source = sourceConfig({ hot: false })
  if (library) source.resolve.alias.unshift({ find: /^solid-hud$/, replacement: library })
  const outDir = mkdtempSync(join(tmpdir(), 'solid-hud-bench-'))
  const remove = () => rmSync(outDir, { recursive: true, force: true })
  const shared = { configFile: false, root: folder, logLevel: 'error' }
  const rolldownOptions = {
    input: Object.fromEntries(paths.map((path) => [path, folder + path])),
    preserveEntrySignatures: 'allow-extension',
    output: { entryFileNames: '[name].js' },
  }
  try {
    // Names are kept, for profiles.
    const options = {
      outDir,
      minify: false,
      modulePreload: false,
      reportCompressedSize: false,
      rolldownOptions,
    }
    await build({ ...source, ...shared, build: options })
    writeFileSync(join(outDir, 'index.html'), PAGE)
    const server = await preview({
      ...shared,
      build: { outDir },
      preview: { host: '127.0.0.1', port: 0, headers },
    })
    return {
      origin: `http://127.0.0.1:${server.httpServer.address().port}`,
      close: () => server.close().then(remove),
    }
  } catch (error) {
    remove()
    throw error
  }
}
