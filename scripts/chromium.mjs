import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'
import { root } from './source-config.mjs'

const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
]

const QUIET = [
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
]

const SOFTWARE_WEBGPU = [
  '--enable-unsafe-webgpu',
  '--enable-features=Vulkan',
  '--use-vulkan=swiftshader',
  '--use-webgpu-adapter=swiftshader',
]

function findChromium() {
  const chosen = process.env.CHROME_PATH
  if (chosen) {
    if (existsSync(chosen)) return chosen
    throw new Error(`CHROME_PATH is "${chosen}", and there is no such file.`)
  }
  const folders = (process.env.PATH ?? '').split(delimiter)
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)))
  return [...onPath, chromium.executablePath()].find((path) => existsSync(path))
}

function succeeds(command, ...args) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }
  return spawnSync(command, args, { stdio: 'inherit', env }).status === 0
}

/** Installs Debian's packages, if this is root on a machine that has them. */
export function installPackages(...names) {
  if (process.getuid?.() === 0 && succeeds('apt-get', 'update', '-qq'))
    succeeds('apt-get', 'install', '-y', '-qq', ...names)
}

/** The path of a Chromium, installed first if the machine has none. Throws when that is not possible. */
export function ensureChromium() {
  if (!findChromium()) installPackages('chromium')
  if (!findChromium()) {
    succeeds(process.execPath, join(root, 'node_modules/playwright-core/cli.js'), 'install', 'chromium')
  }
  const path = findChromium()
  if (path) return path
  throw new Error(
    'The browser tests need Chromium, and it could not be installed. Install Chromium or Chrome ' +
      '(on Debian: sudo apt-get install chromium), then put it on the PATH or set CHROME_PATH.',
  )
}

/** Starts headless Chromium on its software GPU, which draws the same pixels on every machine. */
export function launchChromium({ webgpu = false, args = [] } = {}) {
  return chromium.launch({
    executablePath: ensureChromium(),
    args: [
      ...QUIET,
      '--use-angle=swiftshader',
      '--enable-unsafe-swiftshader',
      ...(webgpu ? SOFTWARE_WEBGPU : []),
      ...args,
    ],
  })
}
