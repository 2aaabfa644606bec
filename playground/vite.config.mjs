import { readdirSync } from 'node:fs'
import { defineConfig } from 'vite'
import { root, sourceConfig } from '../scripts/source-config.mjs'

const folder = `${root}playground/`
const pages = readdirSync(folder).filter((name) => name.endsWith('.html'))

export default defineConfig({
  ...sourceConfig(),
  root: folder,
  // Relative URLs let the site be served from any folder.
  base: './',
  build: { rolldownOptions: { input: pages.map((page) => folder + page) } },
})
