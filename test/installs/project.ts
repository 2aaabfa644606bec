import { spawn } from 'node:child_process'
import { mkdirSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, inject, onTestFinished } from 'vitest'
import { root } from '../../scripts/source-config.mjs'
import { runWith, tarballIn, userEnv, writeFiles } from '../packaging/commands'
import { POLL, expectToDraw, ink, visit } from '../packaging/ink'
import { readRecipe } from '../packaging/manual'

export const README = readRecipe('README.md')

export const repository = join(inject('scratch'), 'repository')
export const gitUrl = `git+${pathToFileURL(repository)}`
export const tarballOf = (each) => tarballIn(inject('scratch'), each)

/** How the manual writes the place that solid-hud comes from. */
const PLACEHOLDER = /\S*\/path\/to\/solid-hud\S*/

const INSTALLED = ['node_modules', 'package.json', 'package-lock.json']

/** An empty folder outside the checkout, with a user's shell in it. `variables` go into that shell. */
export function createProject(name, variables = {}) {
  const folder = join(inject('scratch'), name)
  mkdirSync(folder)
  const run = (command) => runWith(variables, folder, 'sh', '-c', command)
  const write = (files) => writeFiles(folder, files)

  /** Runs commands of the manual, with `source` in place of the path to solid-hud. */
  async function follow(commands, source) {
    for (const command of commands) await run(command.replace(PLACEHOLDER, source))
  }

  /** Leaves only these files beside what is installed. */
  function reset(files) {
    const stale = readdirSync(folder).filter((path) => !INSTALLED.includes(path))
    for (const path of [...stale, 'node_modules/.vite'])
      rmSync(join(folder, path), { recursive: true, force: true })
    write(files)
  }

  /** Runs a command that starts Vite, for the length of the test, and resolves to its address. */
  function serve(command) {
    const toVite = command.startsWith('npm ') ? '--' : ''
    // It gets a process group of its own, since npm does not pass a signal on to what it has started.
    const server = spawn('sh', ['-c', `${command} ${toVite} --host 127.0.0.1 --port 0`], {
      cwd: folder,
      env: { ...userEnv, ...variables },
      detached: true,
    })
    onTestFinished(() => {
      if (server.exitCode === null) process.kill(-server.pid)
    })
    let printed = ''
    return new Promise((resolve, reject) => {
      function note(data) {
        printed += data
        const address = /http:\/\/127\.0\.0\.1:\d+\//.exec(printed)
        if (address) resolve(address[0])
      }
      server.stderr.on('data', note)
      server.stdout.on('data', note)
      server.on('exit', () => reject(new Error(`"${command}" ended:\n${printed}`)))
    })
  }

  /** Builds for production, and serves the result. */
  async function preview() {
    expect(await run('npx vite build')).not.toMatch(/IMPORT_IS_UNDEFINED|MISSING_EXPORT|is not exported/)
    return serve('npx vite preview')
  }

  const checkTypes = () => run(`node "${root}node_modules/typescript/bin/tsc" --noEmit`)

  return { folder, run, write, follow, reset, serve, preview, checkTypes }
}

/** The middle of the example's Pause button. */
const PAUSE = [120, 85]

/** Plays the README's example: pauses, drinks the potion by keyboard, resumes, and sees the bar fill. */
export async function expectExampleToWork(address) {
  const page = await visit(address)
  const bar = async () => (await ink(page)).bar
  await expectToDraw(page)
  const before = await bar()
  await page.mouse.click(...PAUSE)
  await expect.poll(bar, POLL).toBeLessThan(before / 2)
  for (const key of ['ArrowDown', 'Enter', 'Escape']) {
    await page.keyboard.press(key)
    await page.evaluate('new Promise(requestAnimationFrame)')
  }
  await expect.poll(bar, POLL).toBeGreaterThan(before * 1.1)
  await page.close()
}
