// Chooses short names for the properties that only our own code can see. No game's minifier may do that for us.
import { readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { parseSync } from 'vite'
import { root } from './source-config.mjs'
import { walk } from './syntax.mjs'

/** Only names declared here are shortened. The rest of the source stores and sends objects as data. */
const ENGINE = /^packages\/(nav|core|renderer-pixi)\/src\/(?!events|testing)/
const MEMBER = /^(TS(Property|Method)Signature|(TSAbstract)?(Property|Method)Definition)$/
const LETTERS = [...'etnrisoalcudhfpmgvybwxkjqzETNRISOALCUDHFPMGVYBWXKJQZ']
/** How many of the shortest names are set aside for private members, which every class can use again. */
const FOR_PRIVATE = 12

const parse = (path) => parseSync(path, readFileSync(path, 'utf8')).program
const nameOf = (key) => key.name ?? key.value

/** Every member and global in the types of the language, the DOM and our dependencies. */
function foreignNames(paths) {
  const names = new Set()
  for (const path of paths) {
    walk(parse(path), (node, parent, key) => {
      // A library's private members are out of our reach.
      if (parent?.accessibility === 'private') return
      if (key === 'key' || key === 'id' || key === 'exported') names.add(nameOf(node))
    })
  }
  return names
}

/** A class's name, its parent's, and the names of its private members. */
function membersOf({ id, superClass, body }) {
  const hidden = []
  walk(body, ({ accessibility, kind, key, parameter }) => {
    if (accessibility === 'private' && kind !== 'constructor')
      hidden.push((key ?? parameter.left ?? parameter).name)
  })
  return { name: id.name, parent: superClass?.name, hidden }
}

/** What our own source does with each name. */
function readSources(paths) {
  const declared = new Set()
  const kept = new Set()
  const written = new Set()
  const reads = new Map()
  const mentioned = new Set()
  const classes = []
  const read = (key) => reads.set(nameOf(key), (reads.get(nameOf(key)) ?? 0) + 1)
  const keepMembers = (type) => walk(type, (node) => MEMBER.test(node.type) && kept.add(nameOf(node.key)))
  for (const path of paths) {
    const declare = (name) => (ENGINE.test(path) ? declared : kept).add(name)
    walk(parse(join(root, path)), (node, parent, key) => {
      if (MEMBER.test(node.type)) declare(nameOf(node.key))
      if (node.type === 'ClassDeclaration' && ENGINE.test(path)) classes.push({ path, ...membersOf(node) })
      if (node.type === 'TSParameterProperty') {
        const { name } = node.parameter.left ?? node.parameter
        declare(name)
        written.add(name)
      }
      // A type that is spelled out in a cast describes someone else's object.
      if (node.type === 'TSAsExpression') keepMembers(node.typeAnnotation)
      // Any word of a string may become a key, unless the string is an error's message.
      const text = node.type === 'TemplateElement' ? node.value.raw : node.type === 'Literal' && node.value
      if (
        typeof text === 'string' &&
        key !== 'source' &&
        key !== 'literal' &&
        !text.startsWith('solid-hud: ')
      )
        for (const word of text.split(/[^\w$]+/)) kept.add(word)
      if (key === 'key' || key === 'property') mentioned.add(node.name)
      // Widgets use the public API alone, so whatever they name is public or their own.
      if ((key === 'key' || key === 'property') && path.startsWith('packages/widgets/')) kept.add(node.name)
      if (node.type === 'MemberExpression' && !node.computed) read(node.property)
      if (node.type === 'ObjectPattern') for (const { key } of node.properties) if (key) read(key)
      if (node.type === 'ObjectExpression')
        for (const { key } of node.properties) if (key) written.add(nameOf(key))
      if (node.type === 'AssignmentExpression' && node.left.property) written.add(node.left.property.name)
      if (node.type.endsWith('Definition')) written.add(nameOf(node.key))
    })
  }
  return { declared, kept, written, reads, mentioned, classes }
}

/**
 * One mapping for all the packages, from all the files that the compiler read.
 * A name is shortened everywhere only if the engine declares it, we both write and read it, and it is in no public
 * type, no string and no type of anyone else's. A private member is shortened within its class, whatever its name.
 */
export function shortNames(files, publicNames) {
  const isForeign = (path) => path.includes('/node_modules/')
  const ours = files
    .filter((path) => !isForeign(path))
    .map((path) => posix.relative(root.replaceAll('\\', '/'), path))
  const { declared, kept, written, reads, mentioned, classes } = readSources(ours)
  for (const name of foreignNames(files.filter(isForeign))) kept.add(name)
  for (const name of publicNames) kept.add(name)
  for (const name of publicNames) mentioned.add(name)

  const free = ['', ...LETTERS]
    .flatMap((first) => LETTERS.map((second) => first + second))
    .filter((name) => !mentioned.has(name) && (name.length === 1 || !kept.has(name)))
  const letters = free.splice(0, FOR_PRIVATE)
  const takenAbove = ({ parent }) =>
    classes
      .filter(({ name }) => name === parent)
      .reduce((sum, base) => sum + base.hidden.length + takenAbove(base), 0)
  const privately = (each) => each.hidden.map((name, index) => [name, letters[takenAbove(each) + index]])
  const names = [...declared]
    .filter((name) => name.length > 2 && !kept.has(name) && written.has(name) && reads.has(name))
    .sort((a, b) => reads.get(b) - reads.get(a) || (a < b ? -1 : 1))
  return {
    shared: new Map(names.map((name, index) => [name, free[index]])),
    /** By the file and name of a class. A member past the last letter has none. */
    hidden: new Map(classes.map((each) => [`${each.path} ${each.name}`, new Map(privately(each))])),
  }
}
