// Builds the two files for a page with no bundler. They hold everything but Pixi, which they take from the page.
import { build } from 'vite'
import { root, sourceConfig } from './source-config.mjs'

const GLOBAL = 'SolidHud'

const refusal = (advice) => JSON.stringify(`solid-hud: Pixi 8 is not on this page. ${advice}`)
const SCRIPT_TAG = 'Load pixi.min.js with a script tag before this file'

/** Each file is the same function of `PIXI`. They differ in how they find it, and in how they hand out the result. */
const FILES = [
  {
    entryFileNames: 'solid-hud.global.js',
    postBanner: `if (!globalThis.PIXI?.VERSION?.startsWith("8.")) throw new Error(${refusal(`${SCRIPT_TAG}.`)});`,
  },
  {
    entryFileNames: 'solid-hud.js',
    postBanner: `const PIXI = globalThis.PIXI ?? await import("pixi.js").catch((cause) => {
  throw new Error(${refusal(`${SCRIPT_TAG}, or name "pixi.js" in an import map.`)}, { cause })
});`,
    postFooter: ({ exports }) => `export const { ${exports.join(', ')} } = ${GLOBAL};`,
  },
]

/** Writes both files into a folder, with their source maps and the licences of what they hold. */
export function buildStandalone(outDir) {
  return build({
    ...sourceConfig({ hot: false, dev: false, version: 1 }),
    configFile: false,
    root,
    logLevel: 'warn',
    // A classic script has no `import.meta`. Yoga reads it only to find a file that it has inside itself.
    define: { 'process.env.NODE_ENV': '"production"', 'import.meta.url': '""' },
    build: {
      outDir,
      emptyOutDir: true,
      target: 'es2022',
      sourcemap: true,
      reportCompressedSize: false,
      license: { fileName: 'LICENSES.md' },
      lib: { entry: `${root}standalone/index.ts`, name: GLOBAL },
      rolldownOptions: {
        external: ['pixi.js'],
        checks: { pluginTimings: false },
        output: FILES.map((file) => ({
          ...file,
          format: 'iife',
          name: GLOBAL,
          globals: { 'pixi.js': 'PIXI' },
          // A page with no charset reads a classic script as Latin-1.
          minify: { codegen: { asciiOnly: true } },
        })),
      },
    },
  })
}
