// npm runs this, and not prepack, when a project installs solid-hud from git or from a folder. Installs
// inside the checkout run it too, and need no build. pnpm and Yarn run prepack on a git dependency.
import { spawnSync } from 'node:child_process'
import { existsSync, realpathSync } from 'node:fs'
import { join, sep } from 'node:path'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))
const { INIT_CWD = root, npm_config_user_agent = '' } = process.env
const forAnotherProject = !(realpathSync(INIT_CWD) + sep).startsWith(root)

if (forAnotherProject && npm_config_user_agent.startsWith('npm/')) {
  // In a clone npm has installed the build's tools already, and a second install would only cost time.
  const script = existsSync(join(root, 'node_modules/vite'))
    ? ['scripts/build.mjs']
    : ['scripts/run.mjs', 'build']
  process.exitCode =
    spawnSync(process.execPath, [...script, '.'], { cwd: root, stdio: 'inherit' }).status ?? 1
}
