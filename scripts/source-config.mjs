import { fileURLToPath } from 'node:url'
import solid from 'vite-plugin-solid'
import { gameIcons } from './game-icons.mjs'
import { storyExamples } from './story-examples.mjs'

/** The checkout's top folder, with a trailing slash. */
export const root = fileURLToPath(new URL('..', import.meta.url))

const OLDEST_PIXI = { find: /^pixi\.js$/, replacement: `${root}test/node_modules/pixi-oldest/lib/index.mjs` }

/** The source of the packages, without their tests. */
const PACKAGE_SOURCE = /\/packages\/[^/]+\/src\/.*(?<!\.test)\.tsx$/

/** Compiles the packages' own JSX to calls of core's `reactive/`, which serves both versions of Solid. */
export function packageCompiler() {
  const options = {
    include: PACKAGE_SOURCE,
    hot: false,
    solid: { generate: 'dom', moduleName: '@solid-hud/core/reactive' },
  }
  // Only the compiling step is wanted. The rest configures Vite for one version of Solid.
  const { name, enforce, transform } = solid(options)
  return { name: `${name}:packages`, enforce, transform }
}

/** A game's own plugin: Solid 1.9's, or with `version` 2, that of Solid 2. */
async function gameCompiler({ version = Number(process.env.HUD_SOLID ?? 1), hot, dev }) {
  if (version === 1) return solid({ hot, dev, exclude: PACKAGE_SOURCE })
  const { solid2 } = await import('../test/solid-2/plugins.mjs')
  return solid2({ refresh: hot, dev, exclude: PACKAGE_SOURCE })
}

/**
 * Vite settings that resolve the package names to their source, so that nothing needs a build first. With `built`,
 * the four packages come from their dist/ instead.
 */
export function sourceConfig(solidOptions = {}, built = false) {
  const entry = (name) => `${root}packages/$1/${built ? `dist/${name}.js` : `src/${name}.ts`}`
  return {
    plugins: [
      packageCompiler(),
      gameCompiler(solidOptions),
      gameIcons(`${root}playground/src`),
      storyExamples(),
    ],
    resolve: {
      dedupe: ['pixi.js'],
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
