import { build } from 'vite'
import { root, sourceConfig } from '../source-config.mjs'

/** These would end a script that is written in a page, or hide its end. */
const MARKUP_IN_SCRIPT = /<(?=\/script|!--)/gi

const pageWith = (script) => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>Preview</title>
<body style="margin: 0; overflow: hidden; background: #0a1119">
<script>${script.replace(MARKUP_IN_SCRIPT, '\\x3C')}</script>
</html>`

/**
 * The page that runs examples. A sandboxed frame has no origin, so every other file is foreign to it: a plain file
 * server would refuse it modules and fonts, and the browser would say only "Script error." of a fetched script's
 * errors. So the script and the fonts are in the page.
 */
export async function buildPreview() {
  const [{ output }] = await build({
    ...sourceConfig({ hot: false, dev: false }),
    configFile: false,
    root: `${root}playground`,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      write: false,
      lib: { entry: `${root}playground/src/site/preview/main.tsx`, formats: ['iife'], name: 'preview' },
    },
  })
  return pageWith(output[0].code)
}
