// Builds each package's dist/: modules, source maps and types. Usage: build.mjs [folder of one package]
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import { build, normalizePath } from 'vite'
import { buildStandalone } from './build-standalone.mjs'
import { emitDeclarations, sourceOf, sourceOfImport, workspace } from './declarations.mjs'
import { root, sourceConfig } from './source-config.mjs'
import { packageOf } from './workspace.mjs'

const top = normalizePath(root)

/** Where a source file goes in dist/. The root package holds a copy of each other one, in a folder. */
function placeOf(source, { folder }) {
  const own = posix.join(folder, 'src/')
  return source.startsWith(own) ? source.slice(own.length) : source.replace(/^packages\/([^/]+)\/src/, '$1')
}

/** Whether an import stays an import of another package. Refuses one that installing would not bring. */
function isExternal(specifier, { name, folder, manifest }) {
  if (!/^[@a-z]/i.test(specifier) || /^[a-z]:/i.test(specifier)) return false
  const owner = packageOf(specifier)
  if (owner === name || (folder === '.' && owner.startsWith('@solid-hud/'))) return false
  if (manifest.dependencies?.[owner] || manifest.peerDependencies?.[owner]) return true
  throw new Error(`${name} imports "${specifier}", which is not among its dependencies or peers.`)
}

/** It must run before Pixi loads, and the bundler would drop it or move it. So it is built apart, and imported first. */
const PRELUDE = 'packages/renderer-pixi/src/node/load-pixi'

/** A game may bundle these modules into a classic script, which a page with no charset reads as Latin-1. */
const ASCII_ONLY = { compress: false, mangle: false, codegen: { removeWhitespace: false, asciiOnly: true } }

/** The code generator leaves comments as they are. It runs after every earlier hook. */
const asciiComments = {
  name: 'ascii-comments',
  generateBundle(_, files) {
    const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`
    for (const file of Object.values(files)) {
      if (file.type === 'chunk') file.code = file.code.replace(/[\u0080-\uffff]/g, escape)
    }
  },
}

/** One module for each source file, so that a game's bundler drops the files that it does not use. */
function buildModules(target) {
  const nameOf = ({ facadeModuleId: id, name }) =>
    id?.startsWith(top) ? placeOf(id.slice(top.length).replace(/\.tsx?$/, ''), target) : name
  const entry = target.entries.map((each) => sourceOf(target, each))
  const hasPrelude = target.folder === '.' || PRELUDE.startsWith(target.folder)
  if (hasPrelude) entry.push(PRELUDE)
  const banner = ({ fileName }) =>
    hasPrelude && fileName === 'index.js' ? `import './${placeOf(PRELUDE, target)}.js'` : ''
  return build({
    ...sourceConfig({ hot: false, dev: false }),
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
        plugins: [asciiComments],
        checks: { pluginTimings: false },
        // The modules should read like their source, and a game's bundler will fold them anyway.
        optimization: { inlineConst: false },
        output: {
          preserveModules: true,
          banner,
          entryFileNames: (chunk) => `${nameOf(chunk)}.js`,
          minify: ASCII_ONLY,
          comments: true,
          topLevelVar: false,
        },
      },
    },
  })
}

/** A comment, which is passed over, or the specifier of an import, an export or an augmentation. */
const SPECIFIER = /\/\*[\s\S]*?\*\/|(\bfrom |\bimport[ (]|\bdeclare module )(['"])(.+?)\2/g

/** Writes the declarations that a package's entries reach, with the whole file names that Node asks for. */
function writeDeclarations(target) {
  const reached = new Set(target.entries.map((entry) => sourceOf(target, entry)))
  for (const source of reached) {
    const place = placeOf(source, target)
    const text = declarations.get(source).replace(SPECIFIER, (whole, lead, quote, specifier) => {
      if (!lead || isExternal(specifier, target)) return whole
      const found = sourceOfImport(declarations, source, specifier)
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
const declarations = emitDeclarations()
for (const target of targets) {
  await buildModules(target)
  writeDeclarations(target)
  if (target.folder === '.') await buildStandalone(join(root, 'dist/standalone'))
}
