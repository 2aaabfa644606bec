// The compiler's declarations of the packages, which the build ships and the API report reads.
import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { normalizePath } from 'vite'
import { root } from './source-config.mjs'
import { filesUnder, readPackage, readPackages } from './workspace.mjs'

const top = normalizePath(root)
/** The root package and the four within it. */
export const workspace = [readPackage('.'), ...readPackages()]
/** An entry's source file: a path in the checkout, without the extension. */
export const sourceOf = ({ folder }, entry) => posix.join(folder, 'src', entry.name)
/** From an entry's specifier to its source file. */
const sources = new Map(
  workspace.flatMap((each) => each.entries.map((entry) => [entry.specifier, sourceOf(each, entry)])),
)

/** The packages move in step, so the entries through which only they talk are no promise to a game. */
const INTERNAL = ['@solid-hud/core/backend', '@solid-hud/core/reactive', '@solid-hud/nav/common']

/** The entries that a game may import, each with its `source` as above, and the whole path of that `file`. */
export const publicEntries = () =>
  [...sources]
    .filter(([specifier]) => !INTERNAL.includes(specifier))
    .map(([specifier, source]) => ({ specifier, source, file: `${top}${source}.ts` }))

/** The declarations of every file that an entry reaches, by source path. */
export function emitDeclarations() {
  // Inside the checkout, so that the configuration finds its type packages.
  mkdirSync(join(root, '.scratch'), { recursive: true })
  const folder = mkdtempSync(join(root, '.scratch/types-'))
  const config = {
    extends: join(root, 'tsconfig.json'),
    compilerOptions: {
      noEmit: false,
      declaration: true,
      emitDeclarationOnly: true,
      rootDir: root,
      outDir: '.',
    },
    files: workspace.flatMap((each) => each.entries.map((entry) => `${top}${sourceOf(each, entry)}.ts`)),
    include: [`${top}packages/*/src/**/*.d.ts`],
  }
  try {
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config))
    const tsc = join(root, 'node_modules/typescript/bin/tsc')
    const run = spawnSync(process.execPath, [tsc, '-p', folder], {
      cwd: root,
      encoding: 'utf8',
    })
    if (run.status !== 0) throw new Error(`The types do not build:\n${run.stdout}${run.stderr}`)
    const read = (file) => [file.slice(0, -'.d.ts'.length), readFileSync(join(folder, file), 'utf8')]
    return new Map(filesUnder(folder, /\.d\.ts$/).map(read))
  } finally {
    rmSync(folder, { recursive: true })
  }
}

/** The source file that an import in a declaration file means, or nothing for another project's. */
export function sourceOfImport(declarations, source, specifier) {
  if (!specifier.startsWith('.') && !sources.has(specifier)) return undefined
  const path = sources.get(specifier) ?? posix.join(posix.dirname(source), specifier)
  const found = [path.replace(/\.js$/, ''), posix.join(path, 'index')].find((each) => declarations.has(each))
  if (!found) throw new Error(`${source} imports "${specifier}", which has no declarations.`)
  return found
}
