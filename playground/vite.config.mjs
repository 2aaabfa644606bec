import { readdirSync } from 'node:fs'
import { defineConfig } from 'vite'
import { site } from '../scripts/site/plugin.mjs'
import { root, sourceConfig } from '../scripts/source-config.mjs'

const folder = `${root}playground/`
const pages = readdirSync(folder).filter((name) => name.endsWith('.html'))

const source = sourceConfig()

export default defineConfig({
  ...source,
  plugins: [...source.plugins, site()],
  // Solid's compiler is written for Node, and runs in a worker here.
  define: { 'process.env.BABEL_TYPES_8_BREAKING': 'false' },
  worker: { format: 'es' },
  optimizeDeps: { entries: ['*.html', 'src/site/page.ts', 'src/site/compiler.worker.ts'] },
  root: folder,
  // Relative URLs let the site be served from any folder.
  base: './',
  build: { rolldownOptions: { input: pages.map((page) => folder + page) } },
})
