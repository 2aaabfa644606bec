// One tarball beside each version of Solid, with its stock plugin. The tests of a version share one install, in order.
import { readFileSync, readdirSync } from 'node:fs'
import { basename, join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { BASIC_HUD, measureBundle } from '../../scripts/bundle-size.mjs'
import { readPackage, readPackages } from '../../scripts/workspace.mjs'
import { expectToDraw, expectToTakeDamage, ink, visit } from '../packaging/ink'
import { readRecipe } from '../packaging/manual'
import { README, createProject, expectExampleToWork, tarballOf } from './project'

const whole = readPackage('.')
const parts = readPackages()
const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8')

const SOLIDS = [
  { version: '2', setUp: README, testing: 'Solid 2', plugin: '@solidjs/vite-plugin', types: '@solidjs/web' },
  {
    version: '1.9',
    setUp: readRecipe('docs/starting.md', 'Solid 1.9'),
    testing: 'Solid 1.9',
    plugin: 'vite-plugin-solid',
    types: 'solid-js',
  },
]

const MORE_PACKAGES =
  '@pixi/ui@2 vite@8 vitest@4 react@19 react-dom@19 @types/react@19 @vitejs/plugin-react@6'

const mapFiles = (files, change) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [path, change(text)]))

async function expectTestToPass(project) {
  // Other reporters can hide what a passing test has logged.
  const output = await project.run('npx vitest run --reporter=default')
  expect(output).toMatch(/Tests +1 passed/)
  expect(output).not.toMatch(/stderr|warn/i)
}

describe.each(SOLIDS)('beside Solid $version', ({ version, setUp, testing, plugin, types }) => {
  const project = createProject(`solid-${version}`)
  /** The manual shows Solid 2's names, and says which to change for 1.9. */
  const forThisSolid = (files) =>
    mapFiles(files, (text) => text.replace('@solidjs/vite-plugin', plugin).replace('@solidjs/web', types))
  const tsconfig = forThisSolid(readRecipe('docs/starting.md', 'Types').files)
  const example = { ...README.files, ...setUp.files, ...tsconfig }
  const testFiles = {
    ...readRecipe('docs/testing.md').files,
    ...readRecipe('docs/testing.md', testing).files,
  }

  beforeAll(async () => {
    // React's plugin comes first, as it does in a React project.
    await project.run(`npm init -y && npm install ${MORE_PACKAGES}`)
    await project.follow(setUp.scripts[0], tarballOf(whole))
  })

  test('is installed with that Solid, and without the other four packages', () => {
    const modules = join(project.folder, 'node_modules')
    const solid = JSON.parse(readFileSync(join(modules, 'solid-js/package.json'), 'utf8'))
    expect(solid.version.slice(0, version.length + 1)).toBe(`${version}.`)
    expect(readdirSync(modules)).not.toContain('@solid-hud')
  })

  test("builds the README's example, whose types are right", async () => {
    project.reset(example)
    await project.checkTypes()
    await expectExampleToWork(await project.preview())
  })

  test("serves the README's example in development, with no warning", async () => {
    project.reset(example)
    await expectExampleToWork(await project.serve('npx vite'))
  })

  test('builds for ES2020 with no configuration', async () => {
    project.reset(example)
    expect(await project.run('npx vite build --target es2020')).not.toMatch(
      /top-level await|target environment/i,
    )
    await expectToDraw(await visit(await project.serve('npx vite preview')))
  })

  test('makes wrong props and style values compile errors', async () => {
    project.reset({
      ...tsconfig,
      'mistakes.tsx': fixture('mistakes.tsx'),
      'form-types.tsx': fixture('form-types.tsx'),
    })
    await expect(project.checkTypes()).resolves.toBe('')
  })

  test("runs the manual's test under Vitest, with no warning", async () => {
    project.reset(testFiles)
    await expectTestToPass(project)
  })

  test('imports in Node, and adds nothing to the globals or to Pixi', async () => {
    project.write({ 'import-all.mjs': fixture('import-all.mjs') })
    const specifiers = whole.entries.map((entry) => entry.specifier)
    expect(await project.run(`node import-all.mjs ${specifiers.join(' ')}`)).toBe('[]\n')
  })

  test('runs a headless HUD in plain Node, which may have no navigator', async () => {
    project.write({ 'headless.mjs': fixture('headless.mjs') })
    const output = await project.run('node --conditions=browser headless.mjs')
    expect(output).toBe('text [0 0 1280 20] "Hello" false\n')
  })

  test('keeps containers, text and a bar within their limit', async () => {
    const { gzipped } = await measureBundle(BASIC_HUD.names, { root: project.folder })
    expect(gzipped).toBeLessThanOrEqual(BASIC_HUD.limit)
  })

  test('bundles only the widgets that are used', async () => {
    async function widgetFiles(names) {
      const { modules } = await measureBundle(names, { root: project.folder })
      return modules.filter(({ id }) => id.includes('/dist/widgets/')).map(({ id }) => basename(id, '.js'))
    }
    expect(await widgetFiles(['createHud', 'Container', 'Text'])).toEqual([])
    expect(await widgetFiles([...BASIC_HUD.names, 'Button'])).toContain('button')
    expect(await widgetFiles(BASIC_HUD.names)).not.toContain('button')
  })

  test('hot-reloads a component while the game runs, and leaks nothing', async () => {
    const panel = fixture('panel.tsx')
    project.reset({ ...example, 'main.tsx': fixture('game.tsx'), 'panel.tsx': panel })
    const page = await visit(await project.serve('npx vite'))
    const shown = (edit) =>
      page.waitForFunction((id) => window.game?.hud.find(id)?.bounds.width, `version-${edit}`)
    async function counts() {
      const frames = await page.evaluate('game.frames')
      await page.waitForFunction((seen) => window.game.frames > seen + 2, frames)
      return page.evaluate(() => {
        const { hud, app, panels } = window.game
        const { nodes, layoutNodes, quads } = hud.stats()
        return { nodes, layoutNodes, quads, panels, tickers: app.ticker.count, health: window.healthSet }
      })
    }
    await shown(0)
    await page.evaluate('game.setHealth((window.healthSet = 40))')
    const before = await counts()
    const { bar } = await ink(page)
    expect([before.panels, bar > 0]).toEqual([1, true])

    for (let edit = 1; edit <= 4; edit++) {
      project.write({ 'panel.tsx': panel.replace('version-0', `version-${edit}`) })
      await shown(edit)
      expect(await counts()).toEqual(before)
    }
    expect((await ink(page)).bar).toBe(bar)
  })

  describe('in a React project', () => {
    const files = forThisSolid(readRecipe('docs/other-projects.md', 'React').files)

    test.each(['development', 'production'])('draws beside React in %s', async (mode) => {
      project.reset({ 'index.html': example['index.html'].replace('main.tsx', 'main.jsx'), ...files })
      const page = await visit(await (mode === 'production' ? project.preview() : project.serve('npx vite')))
      await expectToDraw(page)
      await expectToTakeDamage(page)
      await expect.poll(() => page.textContent('output')).toBe('Hits taken: 1')
    })

    test("checks the types of the HUD's files by their pragma", async () => {
      const forReact = (text) => text.replace(types, 'react')
      const pragma = files['hud/mount.jsx'].match(/.*@jsxImportSource.*\n/)[0]
      project.reset({ ...mapFiles(tsconfig, forReact), 'hud/mistakes.tsx': pragma + fixture('mistakes.tsx') })
      await expect(project.checkTypes()).resolves.toBe('')
    })

    test("names the cause when React's plugin has compiled the HUD", async () => {
      project.reset({
        ...example,
        'vite.config.js': "import react from '@vitejs/plugin-react'\nexport default { plugins: [react()] }",
        'tsconfig.json': '{}',
      })
      const messages = []
      const before = (page) => page.on('console', (message) => messages.push(message.text()))
      await visit(await project.preview(), { before, allow: /compiled for React/ })
      await expect.poll(() => messages.join(), { timeout: 60_000 }).toMatch(/compiled for React/)
    })
  })

  describe('as four packages', () => {
    const barrel = parts.map(({ name }) => `export * from '${name}'\n`).join('')
    const fromParts = (text) =>
      text.replace("'solid-hud'", "'./packages'").replace("'solid-hud/testing'", "'@solid-hud/core/testing'")
    const withParts = (files) => ({ ...mapFiles(files, fromParts), 'packages.ts': barrel })

    beforeAll(() => project.run(`npm uninstall solid-hud && npm install ${parts.map(tarballOf).join(' ')}`))

    test("runs the README's example in production and in development", async () => {
      project.reset(withParts(example))
      await project.checkTypes()
      await expectExampleToWork(await project.preview())
      await expectExampleToWork(await project.serve('npx vite'))
    })

    test("runs the manual's test under Vitest", async () => {
      project.reset(withParts(testFiles))
      await expectTestToPass(project)
    })
  })
})
