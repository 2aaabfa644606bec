// The entry of every npm script. It needs only Node: it installs the workspace, then runs the task.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { delimiter, join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))
const env = { ...process.env, PATH: join(root, 'node_modules/.bin') + delimiter + process.env.PATH }
const [name, ...rest] = process.argv.slice(2)

function attempt(command, ...args) {
  const shell = process.platform === 'win32'
  const { status, error } = spawnSync(command, args, { cwd: root, env, stdio: 'inherit', shell })
  if (error) console.error(`Could not run ${command}: ${error.message}`)
  return status ?? 1
}

function run(command, ...args) {
  const status = attempt(command, ...args)
  if (status !== 0) process.exit(status)
}

const read = (path) => readFileSync(join(root, path), 'utf8')
const pnpm = (...args) => run('npx', '--yes', JSON.parse(read('package.json')).packageManager, ...args)

function install() {
  const installed = 'node_modules/.pnpm/lock.yaml'
  if (existsSync(join(root, installed)) && read(installed) === read('pnpm-lock.yaml')) return
  pnpm('install', '--frozen-lockfile', '--config.confirmModulesPurge=false')
}

/** The headless tests that play or search at length. Any other is in `test:quick`, new ones too. */
const SLOW_TESTS = [
  'test/headless/arena-monkey.test.ts',
  'test/headless/arena.test.ts',
  'packages/nav/src/focus/reachability.test.ts',
]

const tasks = {
  start: () => run('vite', 'playground', ...rest),
  async test() {
    const { ensureChromium } = await import('./chromium.mjs')
    ensureChromium()
    console.log('These tests use Chromium. "npm run test:engines" adds Firefox and WebKit.')
    const choosesProject = rest.some((argument) => argument.startsWith('--project'))
    run('vitest', 'run', ...(choosesProject ? [] : ['--project=headless', '--project=browser']), ...rest)
  },
  'test:solid-2': () => run('vitest', 'run', '--project=solid-2', ...rest),
  async 'test:engines'() {
    const { ensureChromium } = await import('./chromium.mjs')
    const { ensureEngines } = await import('./engines.mjs')
    ensureChromium()
    ensureEngines()
    run('vitest', 'run', '--config', 'test/engines/vitest.config.mjs', ...rest)
  },
  async 'test:installs'() {
    const { ensureChromium } = await import('./chromium.mjs')
    ensureChromium()
    run('vitest', 'run', '--config', 'test/installs/vitest.config.mjs', ...rest)
  },
  async 'test:audit'() {
    const { ensureChromium } = await import('./chromium.mjs')
    ensureChromium()
    run('vitest', 'run', '--config', 'test/audit/vitest.config.mjs', ...rest)
  },
  'test:quick': () =>
    run('vitest', 'run', '--project=headless', ...SLOW_TESTS.map((file) => `--exclude=${file}`), ...rest),
  bench: () => run('node', 'test/bench/run.mjs', ...rest),
  build: () => run('node', 'scripts/build.mjs', ...rest),
  site: () => run('vite', 'build', 'playground', ...rest),
  size: () => run('node', 'scripts/size.mjs', ...rest),
  // pnpm, because npm would leave the workspace: ranges in the manifests.
  tarballs: () => pnpm('--filter', '@solid-hud/*', 'pack', '--pack-destination', resolve(rest[0] ?? root)),
  api() {
    run('node', 'scripts/api-report.mjs')
    run('node', 'scripts/api-index.mjs')
  },
  format: () => run('oxfmt', ...rest),
  check() {
    const failed = [
      ['oxlint', '--deny-warnings'],
      ['oxfmt', '--check'],
      ['tsc'],
      ['node', 'scripts/check-imports.mjs'],
      ['node', 'scripts/check-docs.mjs'],
      ['node', 'scripts/api-index.mjs', '--check'],
      ['node', 'scripts/api-report.mjs', '--check'],
    ].filter((command) => attempt(...command) !== 0)
    if (failed.length) throw new Error(`Failed: ${failed.map((command) => command.join(' ')).join('; ')}`)
  },
}

try {
  install()
  await tasks[name]()
} catch (error) {
  console.error(error.message)
  process.exit(1)
}
