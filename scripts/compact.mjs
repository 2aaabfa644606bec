// Rewrites our built modules in ways that a game's minifier would not.
import MagicString from 'magic-string'
import { normalizePath, parseSync } from 'vite'
import { minifyShader } from './minify-shaders.mjs'
import { root } from './source-config.mjs'
import { walk } from './syntax.mjs'

const isProperty = (node, parent, key) =>
  node.type === 'Identifier' && !parent.computed && (key === 'key' || key === 'property')

/** The short name for each mention of a class's private members. One that is also read from another object is left out. */
function privateMentions(body, letters) {
  const own = new Set(body.body.map(({ key }) => key))
  const methods = new Set(body.body.map(({ value }) => value))
  const foreignThis = new Set()
  const mentions = []
  const unsure = new Set()
  walk(body, (node, parent, key) => {
    if (/^(Function|Class)(Expression|Declaration)$/.test(node.type) && !methods.has(node))
      walk(node, (inner) => foreignThis.add(inner))
    const from = node.object ?? node.init
    if (from?.type === 'ThisExpression' && !foreignThis.has(from))
      for (const name of node.id?.properties?.map((each) => each.key) ?? [node.property]) own.add(name)
    if (node.type === 'ObjectPattern')
      for (const each of node.properties) if (!own.has(each.key)) unsure.add(each.key?.name)
    if (!isProperty(node, parent, key)) return
    if (own.has(node)) mentions.push(node)
    else if (key === 'property') unsure.add(node.name)
  })
  return mentions.filter(({ name }) => !unsure.has(name)).map((node) => [node, letters.get(node.name)])
}

function shortenNames(program, text, path, { shared, hidden }) {
  const privately = new Map()
  walk(program, (node, parent, key) => {
    const letters =
      /^Class(Expression|Declaration)$/.test(node.type) &&
      hidden.get(`${path} ${(parent.id ?? node.id)?.name}`)
    if (letters) for (const mention of privateMentions(node.body, letters)) privately.set(...mention)
    const short = isProperty(node, parent, key) && (privately.get(node) ?? shared.get(node.name))
    if (!short) return
    text.update(node.start, node.end, parent.shorthand ? `${short}: ${node.name}` : short, {
      storeName: true,
    })
  })
}

/** Drops each field that has no value and that the constructor sets anyway, and each `= undefined` of a field. */
function dropNeedlessFields(program, text) {
  walk(program, ({ type, body }) => {
    if (type !== 'ClassBody') return
    const statements = body.find(({ kind }) => kind === 'constructor')?.value.body.body ?? []
    const assigned = statements
      .map(({ expression }) => expression?.operator === '=' && expression.left)
      .filter((target) => target?.object?.type === 'ThisExpression')
      .map(({ property }) => property.name)
    for (const { key, value, start, end } of body) {
      if (key?.type === 'Identifier' && !value && assigned.includes(key.name)) text.remove(start, end)
      if (value && /^(undefined|void 0)$/.test(text.original.slice(value.start, value.end)))
        text.remove(key.end, value.end)
    }
  })
}

/** Whether a name is only read here, and a number could stand in its place. */
const isOperand = (parent, key) =>
  !['id', 'params', 'param', 'object'].includes(key) &&
  !/Specifier$|Pattern$|^(Rest|Update)/.test(parent.type) &&
  !(parent.type === 'AssignmentExpression' && key === 'left') &&
  !parent.shorthand

/** Puts a module's own numeric constants where they are used. The bundler does so only for imported ones. */
function inlineNumbers(program, text) {
  for (const { id, init } of program.body.flatMap((statement) => statement.declarations ?? [])) {
    if (!/^[A-Z][A-Z_\d]+$/.test(id.name) || typeof init?.value !== 'number') continue
    const uses = []
    let isPlain = true
    walk(program, (node, parent, key) => {
      if (node === id || node.name !== id.name || isProperty(node, parent, key)) return
      uses.push(node)
      isPlain &&= isOperand(parent, key)
    })
    if (isPlain) for (const { start, end } of uses) text.update(start, end, init.raw, { storeName: true })
  }
}

/** The plugin, given what `shortNames` chose. */
export const compact = (mapping) => ({
  name: 'compact',
  renderChunk(code, { fileName, facadeModuleId }) {
    if (fileName.startsWith('vendor/')) return undefined
    const { program } = parseSync(fileName, code)
    const text = new MagicString(code)
    shortenNames(program, text, facadeModuleId?.slice(normalizePath(root).length), mapping)
    inlineNumbers(program, text)
    dropNeedlessFields(program, text)
    minifyShader(fileName, program, text)
    return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) }
  },
})
