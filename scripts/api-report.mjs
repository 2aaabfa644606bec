// Writes the report of the public API to api/, a file for each entry. With --check, fails if that is out of date.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { readModules } from './api-symbols.mjs'
import { emitDeclarations, publicEntries } from './declarations.mjs'
import { root } from './source-config.mjs'
import { filesUnder } from './workspace.mjs'

const FOLDER = join(root, 'api')

const modules = readModules(emitDeclarations())
const entries = publicEntries()
const exportedSymbols = new Set(
  entries.flatMap(({ source }) => [...modules.exportsOf(source).values()].map(({ symbol }) => symbol)),
)

function section(title, blocks, gap = '\n\n') {
  return blocks.length ? `\n## ${title}\n\n\`\`\`ts\n${blocks.join(gap)}\n\`\`\`\n` : ''
}

/** Sorts by code unit, which is the same in every locale. */
const byName = (blocks) =>
  blocks
    .map(({ name, text }) => `${name}\0${text}`)
    .sort()
    .map((keyed) => keyed.split('\0')[1])

function describeExport(name, { symbol, isTypeOnly }) {
  const notes = []
  if (name !== symbol.name) notes.push(`// Exported as ${name}.`)
  if (isTypeOnly && symbol.isValue) notes.push('// Exported as a type only.')
  return { name, text: [...notes, symbol.text].join('\n') }
}

/** What some symbols mention, however indirectly, and no entry exports. */
function reachedFrom(symbols) {
  const reached = new Set(symbols)
  for (const symbol of reached) {
    for (const mentioned of symbol.mentions) if (!exportedSymbols.has(mentioned)) reached.add(mentioned)
  }
  return [...reached].filter((symbol) => !symbols.includes(symbol))
}

function reportOf({ specifier, source }) {
  // An entry that passes on the whole of another says so, and leaves the details to that one's report.
  const passedOn = entries.filter((other) => modules.starsOf(source).includes(other.source))
  const isPassedOn = (name, { symbol }) =>
    passedOn.some((other) => modules.exportsOf(other.source).get(name)?.symbol === symbol)
  const own = [...modules.exportsOf(source)].filter((exported) => !isPassedOn(...exported))
  const augmentations = modules.augmentationsOf(source)
  const reached = reachedFrom([...own.map(([, { symbol }]) => symbol), ...augmentations])
  return [
    `# ${specifier}\n\n\`npm run api\` writes this file from the compiler's declarations.\n`,
    section('Everything from', passedOn.map((other) => `export * from '${other.specifier}';`).sort(), '\n'),
    section('Exports', byName(own.map((exported) => describeExport(...exported)))),
    section('Additions to other types', byName(augmentations)),
    section('Reached, but exported by no entry', byName(reached)),
  ].join('')
}

const fileOf = ({ specifier }) => `${specifier.replace('@solid-hud/', '').replaceAll('/', '.')}.md`
const reports = new Map(entries.map((entry) => [fileOf(entry), reportOf(entry)]))

function committed(file) {
  const path = join(FOLDER, file)
  return existsSync(path) ? readFileSync(path, 'utf8').replaceAll('\r\n', '\n') : undefined
}

const files = new Set([...reports.keys(), ...filesUnder(FOLDER, /\.md$/)])
const stale = [...files].filter((file) => committed(file) !== reports.get(file))
if (process.argv.includes('--check')) {
  for (const file of stale) console.error(`api/${file} is out of date. Run "npm run api", and read its diff.`)
  process.exitCode = stale.length ? 1 : 0
} else {
  mkdirSync(FOLDER, { recursive: true })
  for (const file of stale) {
    if (reports.has(file)) writeFileSync(join(FOLDER, file), reports.get(file))
    else rmSync(join(FOLDER, file))
    console.log(`Updated api/${file}`)
  }
}
