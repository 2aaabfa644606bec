import { build } from 'vite'
import { root, sourceConfig } from '../source-config.mjs'

export const PREVIEW_PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>Preview</title>
<body style="margin: 0; overflow: hidden; background: #0a1119">
<script src="preview.js"></script>
</html>`

/**
 * The script that runs examples. A sandboxed frame has no origin, so a plain file server would refuse it modules and
 * fonts. This is one classic script, with the fonts inside it.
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
  return output[0].code
}
