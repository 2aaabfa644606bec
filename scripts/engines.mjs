import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { installPackages } from './chromium.mjs'

const PROGRAMS = { firefox: ['firefox-esr', 'firefox'], webkit: ['WebKitWebDriver'], screen: ['Xvfb'] }
/** Debian's packages: the two browsers, a screen, WebGL in software, and emoji. */
const PACKAGES =
  'firefox-esr webkit2gtk-driver xvfb xauth libgl1-mesa-dri libegl1 libegl-mesa0 libgles2 fonts-noto-color-emoji'

/** The path of `firefox`, or of the driver of `webkit`, if it is on the PATH. */
export function findEngine(name) {
  const folders = (process.env.PATH ?? '').split(delimiter)
  return PROGRAMS[name].flatMap((program) => folders.map((folder) => join(folder, program))).find(existsSync)
}

/** Installs Firefox and WebKit if the machine lacks them. Throws when that is not possible. */
export function ensureEngines() {
  const hasAll = () => Object.keys(PROGRAMS).every(findEngine)
  if (!hasAll()) installPackages('--no-install-recommends', ...PACKAGES.split(' '))
  if (hasAll()) return
  throw new Error(`These tests need Firefox and WebKitGTK. On Debian: sudo apt-get install ${PACKAGES}`)
}
