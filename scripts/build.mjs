// Builds each package's dist/: modules, source maps and types. Usage: build.mjs [folder of one package]
import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import { build, normalizePath } from 'vite'
import { compact } from './compact.mjs'
import { publicNames } from './public-names.mjs'
import { shortNames } from './short-names.mjs'
import { root, sourceConfig } from './source-config.mjs'
import { BUNDLED, vendor, vendorPlace } from './vendor.mjs'
import { filesUnder, packageOf, readPackage, readPackages } from './workspace.mjs'

const top = normalizePath(root)
const workspace = [readPackage('.'), ...readPackages()]
const sourceOf = ({ folder }, entry) => posix.join(folder, 'src', entry.name)
/** From an entry's specifier to its source file: a path in the checkout, without the extension. */
const sources = new Map(
  workspace.flatMap((each) => each.entries.map((entry) => [entry.specifier, sourceOf(each, entry)])),
)

/** Where a source file goes in dist/. The root package holds a copy of each other one, in a folder. */
function placeOf(source, { folder }) {
  const own = posix.join(folder, 'src/')
  return source.startsWith(own) ? source.slice(own.length) : source.replace(/^packages\/([^/]+)\/src/, '$1')
}

/** Whether an import stays an import of another package. Refuses one that installing would not bring. */
function isExternal(specifier, { name, folder, manifest }) {
  if (!/^[@a-z]/i.test(specifier) || /^[a-z]:/i.test(specifier)) return false
  const owner = packageOf(specifier)
  if (BUNDLED.includes(owner) || owner === name || (folder === '.' && owner.startsWith('@solid-hud/')))
    return false
  if (manifest.dependencies?.[owner] || manifest.peerDependencies?.[owner]) return true
  throw new Error(`${name} imports "${specifier}", which is not among its dependencies or peers.`)
}

/** It must run before Pixi loads, and the bundler would drop it or move it. So it is built apart, and imported first. */
const PRELUDE = 'packages/renderer-pixi/src/node/load-pixi'

/** One module for each source file, so that a game's bundler drops the files that it does not use. */
function buildModules(target, mapping) {
  const nameOf = ({ facadeModuleId: id, name }) =>
    vendorPlace(id) ??
    (id?.startsWith(top) ? placeOf(id.slice(top.length).replace(/\.tsx?$/, ''), target) : name)
  const entry = target.entries.map((each) => sourceOf(target, each))
  const hasPrelude = target.folder === '.' || PRELUDE.startsWith(target.folder)
  if (hasPrelude) entry.push(PRELUDE)
  const banner = ({ fileName }) =>
    hasPrelude && fileName === 'index.js' ? `import './${placeOf(PRELUDE, target)}.js'` : ''
  const source = sourceConfig({ hot: false, dev: false })
  return build({
    ...source,
    plugins: [source.plugins, vendor(), compact(mapping)],
    configFile: false,
    root,
    logLevel: 'warn',
    build: {
      outDir: join(root, target.folder, 'dist'),
      emptyOutDir: true,
      target: 'es2022',
      minify: false,
      sourcemap: true,
      reportCompressedSize: false,
      lib: { formats: ['es'], entry: entry.map((path) => `${top}${path}.ts`) },
      rolldownOptions: {
        external: (specifier) => isExternal(specifier, target),
        checks: { pluginTimings: false },
        optimization: { inlineConst: { mode: 'all', pass: 2 } },
        output: {
          preserveModules: true,
          banner,
          entryFileNames: (chunk) => `${nameOf(chunk)}.js`,
          // A module's own constants are folded better now than in a game's bundle. Variables keep their names.
          minify: { compress: { target: 'es2022' }, mangle: false, codegen: { removeWhitespace: false } },
        },
      },
    },
  })
}

/** The declarations of every file that an entry reaches, by source path, and all the files that the compiler read. */
function emitDeclarations() {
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
    const run = spawnSync(process.execPath, [tsc, '-p', folder, '--listFiles'], {
      cwd: root,
      encoding: 'utf8',
    })
    // Without the list of files.
    const faults = run.stdout.replace(/^\S.*\.tsx?\r?\n/gm, '')
    if (run.status !== 0) throw new Error(`The types do not build:\n${faults}${run.stderr}`)
    const read = (file) => [file.slice(0, -'.d.ts'.length), readFileSync(join(folder, file), 'utf8')]
    const declarations = new Map(filesUnder(folder, /\.d\.ts$/).map(read))
    return { declarations, files: run.stdout.trim().split(/\r?\n/) }
  } finally {
    rmSync(folder, { recursive: true })
  }
}

/** A comment, which is passed over, or the specifier of an import, an export or an augmentation. */
const SPECIFIER = /\/\*[\s\S]*?\*\/|(\bfrom |\bimport[ (]|\bdeclare module )(['"])(.+?)\2/g

/** The source file that an import in a declaration file means, or nothing for another project's. */
function sourceOfImport(source, specifier) {
  if (!specifier.startsWith('.') && !sources.has(specifier)) return undefined
  const path = sources.get(specifier) ?? posix.join(posix.dirname(source), specifier)
  const found = [path.replace(/\.js$/, ''), posix.join(path, 'index')].find((each) => declarations.has(each))
  if (!found) throw new Error(`${source} imports "${specifier}", which has no declarations.`)
  return found
}

/** Writes the declarations that a package's entries reach, with the whole file names that Node asks for. */
function writeDeclarations(target) {
  const reached = new Set(target.entries.map((entry) => sourceOf(target, entry)))
  for (const source of reached) {
    const place = placeOf(source, target)
    const text = declarations.get(source).replace(SPECIFIER, (whole, lead, quote, specifier) => {
      if (!lead || isExternal(specifier, target)) return whole
      const found = sourceOfImport(source, specifier)
      reached.add(found)
      const relative = posix.relative(posix.dirname(place), placeOf(found, target) + '.js')
      return `${lead}${quote}${relative.startsWith('.') ? '' : './'}${relative}${quote}`
    })
    const file = join(root, target.folder, 'dist', `${place}.d.ts`)
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(file, text)
  }
}

const [only] = process.argv.slice(2)
const targets = workspace.filter(({ folder }) => !only || folder === only)
if (!targets.length) throw new Error(`There is no package in "${only}".`)
const { declarations, files } = emitDeclarations()
// A renderer moves in step with core, so the entry between them is no part of the public API.
const entries = [...sources.values()].filter((source) => !source.endsWith('/backend'))
const mapping = shortNames(files, publicNames(declarations, entries, sourceOfImport))
for (const target of targets) {
  await buildModules(target, mapping)
  writeDeclarations(target)
}
