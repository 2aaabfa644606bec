import { existsSync, readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))

/** The files under a folder whose names match, as paths relative to it with forward slashes. */
export function filesUnder(folder, pattern) {
  if (!existsSync(folder)) return []
  return readdirSync(folder, { recursive: true })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => pattern.test(path))
    .sort()
}

/** The package in a folder of the checkout. Its export `./name` is built from `src/name.ts`. */
export function readPackage(folder) {
  const manifest = JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'))
  const entries = Object.keys(manifest.exports ?? {})
    .filter((key) => !key.endsWith('.json'))
    .map((key) => ({ specifier: manifest.name + key.slice(1), name: key.slice(2) || 'index' }))
  return { folder, name: manifest.name, manifest, entries }
}

/** The packages under `packages/`. */
export const readPackages = () =>
  readdirSync(join(root, 'packages')).map((name) => readPackage(`packages/${name}`))

/** The package that a bare specifier names: `a` for `a/b`, and `@a/b` for `@a/b/c`. */
export const packageOf = (specifier) => specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/')
