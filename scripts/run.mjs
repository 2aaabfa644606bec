// The entry of every npm script. It needs only Node: it installs the workspace, then runs the task.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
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

function install() {
  const read = (path) => readFileSync(join(root, path), 'utf8')
  const installed = 'node_modules/.pnpm/lock.yaml'
  if (existsSync(join(root, installed)) && read(installed) === read('pnpm-lock.yaml')) return
  const { packageManager } = JSON.parse(read('package.json'))
  run('npx', '--yes', packageManager, 'install', '--frozen-lockfile', '--config.confirmModulesPurge=false')
}

const tasks = {
  start: () => run('vite', 'playground', ...rest),
  async test() {
    const { ensureChromium } = await import('./chromium.mjs')
    ensureChromium()
    run('vitest', 'run', ...rest)
  },
  bench: () => run('node', 'test/bench/run.mjs', ...rest),
  format: () => run('oxfmt', ...rest),
  check() {
    const failed = [
      ['oxlint', '--deny-warnings'],
      ['oxfmt', '--check'],
      ['tsc'],
      ['node', 'scripts/check-imports.mjs'],
      ['node', 'scripts/check-docs.mjs'],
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
