import { cpSync, mkdtempSync, readFileSync, readdirSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core'
import { publint } from 'publint'
import { formatMessage } from 'publint/utils'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { BASIC_HUD, measureBundle } from '../../scripts/bundle-size.mjs'
import { root } from '../../scripts/source-config.mjs'
import { filesUnder, readPackage, readPackages } from '../../scripts/workspace.mjs'
import { openPage, picture } from '../browser/harness'
import { createProject, readmeExample, run, runWith } from './project'

const INSTALL_MS = 300_000
const POLL = { timeout: 60_000, interval: 250 }

const whole = readPackage('.')
const parts = readPackages()
const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'solid-hud-packaging-')))
const tarballOf = ({ name, manifest }) =>
  join(scratch, `${name.replace('@', '').replace('/', '-')}-${manifest.version}.tgz`)
const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8')

beforeAll(async () => {
  await run(root, 'npm', 'pack', '--pack-destination', scratch)
  await run(root, 'npm', 'run', 'tarballs', '--', scratch)
}, INSTALL_MS)

afterAll(() => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }))

async function visit(address) {
  const page = await openPage('/test/browser/blank.html', { width: 320, height: 200 })
  await page.goto(address)
  return page
}

/** How many pixels have the bar's green, and how many the text's white. */
async function ink(page) {
  const { data } = await picture(page)
  const counts = { bar: 0, text: 0 }
  for (let at = 0; at < data.length; at += 4) {
    const [red, green, blue] = data.subarray(at, at + 3)
    if (green > red + 80 && green > blue + 60) counts.bar++
    if (Math.min(red, green, blue) > 200) counts.text++
  }
  return counts
}

async function expectToDraw(project) {
  const page = await visit(await project.serve('preview'))
  await expect.poll(async () => (await ink(page)).bar, POLL).toBeGreaterThan(1000)
  const { text } = await ink(page)
  expect(text).toBeGreaterThan(30)
  expect(text).toBeLessThan(5000)
}

async function expectExampleToWork(project, example = readmeExample()) {
  project.write({ 'src/main.tsx': example })
  await project.checkTypes()
  await project.build()
  await expectToDraw(project)
}

test.each([whole, ...parts])('$name is clean under publint and Are the Types Wrong', async (each) => {
  const bytes = new Uint8Array(readFileSync(tarballOf(each)))
  const { messages, pkg } = await publint({ pack: { tarball: bytes.buffer }, level: 'warning' })
  expect(messages.map((message) => formatMessage(message, pkg))).toEqual([])
  expect(JSON.stringify(pkg)).not.toContain('workspace:')

  const { types, problems } = await checkPackage(createPackageFromTarballData(bytes))
  expect(types).toEqual({ kind: 'included' })
  // The packages are ESM only, so this is the tool's esm-only profile.
  const forCommonJs = ({ resolutionKind, resolutionOption }) =>
    ['node10', 'node16-cjs'].includes(resolutionKind ?? resolutionOption)
  expect(problems.filter((problem) => !forCommonJs(problem))).toEqual([])
})

test('the built packages behave as the source does', { timeout: 600_000 }, async () => {
  const tests = [
    'test/headless/built',
    ...['animation', 'content/shapes', 'frame', 'hud', 'input', 'style'].map(
      (name) => `packages/core/src/${name}/`,
    ),
    ...['actions', 'browser', 'devices', 'labels', 'focus/moves'].map((name) => `packages/nav/src/${name}`),
    'packages/widgets/src/text/',
    ...['paint', 'icons', 'existing-games'].map((name) => `test/browser/${name}.test`),
  ]
  const vitest = join(root, 'node_modules/vitest/vitest.mjs')
  const output = await runWith(
    { HUD_BUILT: '1', NO_COLOR: '1' },
    root,
    process.execPath,
    vitest,
    'run',
    ...tests,
  )
  expect(output).toMatch(/Tests +\d{3,} passed/)
})

describe('the tarball from npm pack', () => {
  let project
  beforeAll(async () => {
    const optionalPeers = Object.keys(whole.manifest.peerDependenciesMeta ?? {}).map(
      (name) => `${name}@${whole.manifest.peerDependencies[name]}`,
    )
    project = await createProject(join(scratch, 'whole'), [tarballOf(whole), ...optionalPeers])
  }, INSTALL_MS)

  test("runs the README's example without the other four packages", async () => {
    expect(readdirSync(join(project.folder, 'node_modules'))).not.toContain('@solid-hud')
    await expectExampleToWork(project)
  })

  test('builds for ES2020 with no configuration', async () => {
    // ES2020 has no top-level await, so such a game starts in a function.
    const example = readmeExample()
    const imports = /^import [^;]*? from '.*'$/gm
    const wrapped = `${example.match(imports).join('\n')}\nvoid (async () => {${example.replace(imports, '')}})()`
    project.write({ 'src/main.tsx': wrapped })
    expect(await project.build('--target', 'es2020')).not.toMatch(/top-level await|target environment/i)
    await expectToDraw(project)
  })

  test('makes wrong props and style values compile errors', async () => {
    project.write({
      'src/mistakes.tsx': fixture('mistakes.tsx'),
      'src/form-types.tsx': fixture('form-types.tsx'),
    })
    await expect(project.checkTypes()).resolves.toBe('')
  })

  test('maps its modules to source that it carries', () => {
    const dist = join(project.folder, 'node_modules/solid-hud/dist')
    const read = (path) => readFileSync(join(dist, path), 'utf8')
    const withFunctions = filesUnder(dist, /\.js$/).filter((path) => /\bfunction\b/.test(read(path)))
    expect(withFunctions.length).toBeGreaterThan(0)
    for (const path of withFunctions) {
      expect(JSON.parse(read(`${path}.map`)).sourcesContent, path).toEqual([expect.any(String)])
    }
  })

  test('has modules that read like their source', () => {
    const dist = join(project.folder, 'node_modules/solid-hud/dist')
    const code = readFileSync(join(dist, 'nav/actions/dispatcher.js'), 'utf8')
    expect(code).toContain('Turns presses into action events')
    expect(code).toContain('ACCELERATION ** hold.repeats')
  })

  test('imports in Node, and adds nothing to the globals or to Pixi', async () => {
    project.write({ 'import-all.mjs': fixture('import-all.mjs') })
    const specifiers = whole.entries.map((entry) => entry.specifier)
    expect(await run(project.folder, process.execPath, 'import-all.mjs', ...specifiers)).toBe('[]\n')
  })

  test('runs a headless HUD in plain Node, which may have no navigator', async () => {
    project.write({ 'headless.mjs': fixture('headless.mjs') })
    const output = await run(project.folder, process.execPath, '--conditions=browser', 'headless.mjs')
    expect(output).toBe('text [0 0 1280 20] "Hello" false\n')
  })

  test('keeps containers, text and a bar within 70 kB gzipped', async () => {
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
    project.write({ 'src/main.tsx': fixture('game.tsx'), 'src/panel.tsx': panel })
    const page = await visit(await project.serve('dev'))
    const shown = (version) =>
      page.waitForFunction((id) => window.game?.hud.find(id)?.bounds.width, `version-${version}`)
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

    for (let version = 1; version <= 4; version++) {
      project.write({ 'src/panel.tsx': panel.replace('version-0', `version-${version}`) })
      await shown(version)
      expect(await counts()).toEqual(before)
    }
    expect((await ink(page)).bar).toBe(bar)
  })
})

test("the four packages' tarballs run the README's example", { timeout: INSTALL_MS }, async () => {
  const project = await createProject(join(scratch, 'parts'), parts.map(tarballOf))
  const barrel = parts.map(({ name }) => `export * from '${name}'\n`)
  project.write({ 'src/packages.ts': barrel.join('') })
  await expectExampleToWork(project, readmeExample().replace("'solid-hud'", "'./packages'"))
})

test("an install from git runs the README's example", { timeout: INSTALL_MS }, async () => {
  // A repository of the files as they are now, so that uncommitted work is tested too.
  const repository = join(scratch, 'repository')
  const filter = (path) => !['.git', '.scratch', 'node_modules', 'dist', 'results'].includes(basename(path))
  cpSync(root, repository, { recursive: true, filter })
  const git = (...args) =>
    run(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.invalid', ...args)
  await git('init')
  await git('add', '.')
  await git('commit', '--no-gpg-sign', '--quiet', '-m', 'Snapshot')
  await expectExampleToWork(await createProject(join(scratch, 'git'), [`git+${pathToFileURL(repository)}`]))
})
