import { parseSync } from 'vite'
import { walk } from './syntax.mjs'

/**
 * The members and words of every type that a game can reach from the entries. `declarations` holds the text of each
 * declaration file, and `sourceOfImport` gives the file that a specifier means, or nothing for another package.
 */
export function publicNames(declarations, entries, sourceOfImport) {
  const files = new Map(
    [...declarations].map(([source, text]) => [source, parseSync('a.d.ts', text).program.body]),
  )
  const names = new Set()
  const followed = new Set()

  /** Follows a name, as one file knows it, to its declaration. `*` stands for all that the file exports. */
  function follow(source, name) {
    if (!source || followed.has(`${source} ${name}`)) return
    followed.add(`${source} ${name}`)
    for (const statement of files.get(source)) {
      const from = statement.source ? sourceOfImport(source, statement.source.value) : source
      const isWanted = (own) => own === name || (name === '*' && statement.type.startsWith('Export'))
      if (statement.type === 'ExportAllDeclaration') follow(from, statement.exported ? '*' : name)
      for (const { local, imported, exported } of statement.specifiers ?? []) {
        if (isWanted((exported ?? local).name)) follow(from, exported ? local.name : (imported?.name ?? '*'))
      }
      const declaration = statement.declaration ?? statement
      for (const each of declaration.declarations ?? [declaration]) {
        // An augmentation adds to a type that a game may hold.
        if (each.type === 'TSModuleDeclaration' || (each.id && isWanted(each.id.name))) read(source, each)
      }
    }
  }

  function read(source, declaration) {
    walk(declaration, (node, parent, key) => {
      if (node.type === 'TSImportType')
        follow(sourceOfImport(source, node.source.value), node.qualifier?.name ?? '*')
      if (node.type === 'Literal') names.add(node.value)
      if (node.type !== 'Identifier' || parent.accessibility === 'private') return
      if (key === 'key' && !parent.computed) names.add(node.name)
      else follow(source, node.name)
    })
  }

  for (const entry of entries) follow(entry, '*')
  return names
}
