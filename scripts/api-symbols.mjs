// Follows names through declaration files, and prints what they declare with no comment and no path.
import { parseSync } from 'vite'
import { sourceOfImport } from './declarations.mjs'
import { walk } from './syntax.mjs'

const TYPE_DECLARATIONS = ['TSInterfaceDeclaration', 'TSTypeAliasDeclaration']
/** The places in a declaration where an identifier refers to another declaration. */
const REFERRING_KEYS = ['typeName', 'exprName', 'expression', 'superClass', 'left']

const isReference = (node, parent, key) =>
  node.type === 'Identifier' && (REFERRING_KEYS.includes(key) || (key === 'key' && parent.computed))
const isAugmentation = (node) => node.type === 'TSModuleDeclaration' && (node.global || !node.id.name)
const unwrapped = (statement) => statement.declaration ?? statement
const namesOf = (node) => (node.declarations ?? [node]).map((each) => each.id?.name)
const packageFolderOf = (source) => source.slice(0, source.indexOf('src/'))

/** The text of a node with some ranges replaced. An edit within an earlier one is dropped. */
function edited(text, node, edits) {
  let result = ''
  let at = node.start
  for (const { start, end, replacement } of edits.toSorted((a, b) => a.start - b.start)) {
    if (start < at || end > node.end) continue
    result += text.slice(at, start) + replacement
    at = end
  }
  const lines = (result + text.slice(at, node.end)).split('\n').map((line) => line.trimEnd())
  return lines.filter(Boolean).join('\n')
}

/**
 * Reads declaration files, given by source path. A symbol is `{ name, text, isValue, mentions }`, where `mentions`
 * holds the symbols that its text refers to. Each declared name has one symbol, so they compare by identity.
 */
export function readModules(declarations) {
  const files = new Map()
  for (const [source, text] of declarations) {
    const { program, comments } = parseSync('module.d.ts', text)
    files.set(source, { text, comments, body: program.body, symbols: new Map() })
  }
  const foreignSymbols = new Map()
  const targetOf = (source, specifier) => sourceOfImport(declarations, source, specifier)

  /** What another project declares is named, and not followed. */
  function foreign(specifier, name) {
    const text = `import { ${name} } from '${specifier}';`
    if (!foreignSymbols.has(text)) foreignSymbols.set(text, { name, text, mentions: [] })
    return foreignSymbols.get(text)
  }

  function imported(source, specifier, name) {
    const target = targetOf(source, specifier)
    if (!target) return { symbol: foreign(specifier, name) }
    const found = exported(target, name)
    if (!found) throw new Error(`The API report cannot follow "${name}" from ${source} to "${specifier}".`)
    return found
  }

  /** The symbol that a name means within a file, or nothing for a global or a type parameter. */
  function lookUp(source, name) {
    const { body, symbols } = files.get(source)
    if (symbols.has(name)) return symbols.get(name)
    for (const statement of body.filter(({ type }) => type === 'ImportDeclaration')) {
      const found = statement.specifiers.find(({ local }) => local.name === name)
      if (!found) continue
      const given = found.imported?.name ?? (found.type === 'ImportDefaultSpecifier' ? 'default' : '*')
      return imported(source, statement.source.value, given).symbol
    }
    const nodes = body.map(unwrapped).filter((node) => !isAugmentation(node) && namesOf(node).includes(name))
    if (!nodes.length) return undefined
    const isValue = nodes.some(({ type }) => !TYPE_DECLARATIONS.includes(type))
    // It is stored before it is printed, since a type may mention itself.
    const symbol = { name, isValue, mentions: [] }
    symbols.set(name, symbol)
    symbol.text = nodes.map((node) => print(source, node, symbol.mentions)).join('\n')
    return symbol
  }

  /** Prints a declaration, and adds what it refers to to `mentions`. */
  function print(source, declaration, mentions) {
    const { text, comments } = files.get(source)
    const edits = comments.map(({ start, end }) => ({ start, end, replacement: '' }))
    function refer(symbol, start, end) {
      if (!symbol) return
      mentions.push(symbol)
      edits.push({ start, end, replacement: symbol.name })
    }
    walk(declaration, (node, parent, key) => {
      if (node.accessibility === 'private' && node.kind !== 'constructor') {
        edits.push({ start: node.start, end: node.end, replacement: '' })
      } else if (node.type === 'TSImportType' && node.qualifier) {
        let first = node.qualifier
        while (first.left) first = first.left
        refer(imported(source, node.source.value, first.name).symbol, node.start, first.end)
      } else if (isReference(node, parent, key)) {
        refer(lookUp(source, node.name), node.start, node.end)
      } else if (isAugmentation(node) && node.id.value?.startsWith('.')) {
        edits.push({ start: node.id.start, end: node.id.end, replacement: "'this package'" })
      }
    })
    return edited(text, declaration, edits).replace(/^declare /, '')
  }

  const starStatements = (source) =>
    files.get(source).body.filter(({ type }) => type === 'ExportAllDeclaration')

  /** The files whose every export a file passes on. */
  function starsOf(source) {
    return starStatements(source).map((statement) => {
      const target = targetOf(source, statement.source.value)
      if (target && !statement.exported) return target
      throw new Error(`The API report needs ${source} to name its exports from "${statement.source.value}".`)
    })
  }

  /** A file's export of a name, as `{ symbol, isTypeOnly }`. */
  function exported(source, name) {
    for (const statement of files.get(source).body) {
      if (statement.type !== 'ExportNamedDeclaration') continue
      if (statement.declaration && namesOf(statement.declaration).includes(name))
        return { symbol: lookUp(source, name) }
      const specifier = statement.specifiers.find((each) => each.exported.name === name)
      if (!specifier) continue
      const { symbol, isTypeOnly } = statement.source
        ? imported(source, statement.source.value, specifier.local.name)
        : { symbol: lookUp(source, specifier.local.name) }
      return {
        symbol,
        isTypeOnly: isTypeOnly || [statement.exportKind, specifier.exportKind].includes('type'),
      }
    }
    for (const [index, target] of starsOf(source).entries()) {
      const found = exported(target, name)
      if (found)
        return starStatements(source)[index].exportKind === 'type' ? { ...found, isTypeOnly: true } : found
    }
    return undefined
  }

  function exportedNames(source) {
    const own = files
      .get(source)
      .body.filter(({ type }) => type === 'ExportNamedDeclaration')
      .flatMap(({ declaration, specifiers }) =>
        declaration ? namesOf(declaration) : specifiers.map((each) => each.exported.name),
      )
    return [...own, ...starsOf(source).flatMap(exportedNames)]
  }

  const exportsByFile = new Map()
  /** A file's exports, by name. */
  function exportsOf(source) {
    if (!exportsByFile.has(source)) {
      exportsByFile.set(source, new Map(exportedNames(source).map((name) => [name, exported(source, name)])))
    }
    return exportsByFile.get(source)
  }

  /** The `declare module` and `declare global` blocks that importing a file brings from its own package. */
  function augmentationsOf(entry) {
    const reached = new Set([entry])
    const found = []
    for (const source of reached) {
      for (const statement of files.get(source).body) {
        const target = statement.source && targetOf(source, statement.source.value)
        if (target && packageFolderOf(target) === packageFolderOf(entry)) reached.add(target)
        if (!isAugmentation(statement)) continue
        const mentions = []
        found.push({ name: '', text: print(source, statement, mentions), mentions })
      }
    }
    return found
  }

  return { exportsOf, starsOf, augmentationsOf }
}
