import { readdirSync } from 'node:fs'
import { defineConfig } from 'vite'
import { site } from '../scripts/site/plugin.mjs'
import { root, sourceConfig } from '../scripts/source-config.mjs'

const folder = `${root}playground/`
const pages = readdirSync(folder).filter((name) => name.endsWith('.html'))

const source = sourceConfig()
const ASSERT = { find: /^assert$/, replacement: `${folder}node_modules/minimalistic-assert/index.js` }

export default defineConfig({
  ...source,
  plugins: [...source.plugins, site()],
  // Solid's compiler is written for Node, and runs in a worker here.
  resolve: { ...source.resolve, alias: [...source.resolve.alias, ASSERT] },
  define: { 'process.env.BABEL_TYPES_8_BREAKING': 'false' },
  worker: { format: 'es' },
  optimizeDeps: { entries: ['*.html', 'src/site/page.ts', 'src/site/compiler.worker.ts'] },
  root: folder,
  // Relative URLs let the site be served from any folder.
  base: './',
  build: { rolldownOptions: { input: pages.map((page) => folder + page) } },
})
