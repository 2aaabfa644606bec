import { fileURLToPath } from 'node:url'
import solid from 'vite-plugin-solid'
import { gameIcons } from './game-icons.mjs'

/** The checkout's top folder, with a trailing slash. */
export const root = fileURLToPath(new URL('..', import.meta.url))

const OLDEST_PIXI = { find: /^pixi\.js$/, replacement: `${root}test/node_modules/pixi-oldest/lib/index.mjs` }

/**
 * Vite settings that resolve the package names to their source, so that nothing needs a build first. With `built`,
 * the four packages come from their dist/ instead.
 */
export function sourceConfig(solidOptions, built = false) {
  const entry = (name) => `${root}packages/$1/${built ? `dist/${name}.js` : `src/${name}.ts`}`
  return {
    plugins: [solid(solidOptions), gameIcons(`${root}playground/src`)],
    resolve: {
      dedupe: ['solid-js', 'pixi.js'],
      alias: [
        ...(process.env.HUD_PIXI === 'oldest' ? [OLDEST_PIXI] : []),
        { find: /^solid-hud$/, replacement: `${root}src/index.ts` },
        { find: /^solid-hud\/(.+)$/, replacement: `${root}src/$1.ts` },
        { find: /^@solid-hud\/([^/]+)$/, replacement: entry('index') },
        { find: /^@solid-hud\/([^/]+)\/(.+)$/, replacement: entry('$2') },
      ],
    },
  }
}
