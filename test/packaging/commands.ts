import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, realpathSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { root } from '../../scripts/source-config.mjs'

const RUNNER_VARIABLE =
  /^(NODE_ENV|NODE_PATH|VITEST.*|GIT_(DIR|INDEX_FILE|WORK_TREE)|npm_config_local_prefix)$/

/** A user's shell has none of the test runner's variables, and none of the checkout's tools. */
export const userEnv = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !RUNNER_VARIABLE.test(name))),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.startsWith(root))
    .join(delimiter),
  NO_COLOR: '1',
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
}

/** Runs a command and returns all that it printed. A failure's message has that too. */
export const run = (cwd, command, ...args) => runWith({}, cwd, command, ...args)

/** As `run`, with more environment variables. */
export async function runWith(variables, cwd, command, ...args) {
  try {
    const options = { cwd, env: { ...userEnv, ...variables } }
    const { stdout, stderr } = await promisify(execFile)(command, args, options)
    return stdout + stderr
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout ?? ''}`, { cause: error })
  }
}

/** A new folder outside the checkout. The caller removes it. */
export const createScratch = () => realpathSync(mkdtempSync(join(tmpdir(), 'solid-hud-')))

/** Writes `{ path: text }` into a folder. */
export function writeFiles(folder, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), text)
  }
}

/** Builds and packs all five packages into a folder. */
export async function pack(folder) {
  await run(root, 'npm', 'pack', '--pack-destination', folder)
  await run(root, 'npm', 'run', 'tarballs', '--', folder)
}

/** Where `pack` has put a package. */
export const tarballIn = (folder, { name, manifest }) =>
  join(folder, `${name.replace('@', '').replace('/', '-')}-${manifest.version}.tgz`)
