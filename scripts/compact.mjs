// Rewrites our built modules in ways that a game's minifier would not.
import MagicString from 'magic-string'
import { parseSync } from 'vite'
import { walk } from './syntax.mjs'

function shortenNames(program, text, mapping) {
  walk(program, (node, parent, key) => {
    const isProperty = node.type === 'Identifier' && !parent.computed && (key === 'key' || key === 'property')
    const short = isProperty && mapping.get(node.name)
    if (!short) return
    text.update(node.start, node.end, parent.shorthand ? `${short}: ${node.name}` : short, {
      storeName: true,
    })
  })
}

/** Drops each field that has no value and that the constructor sets anyway. */
function dropNeedlessFields(program, text) {
  walk(program, ({ type, body }) => {
    if (type !== 'ClassBody') return
    const statements = body.find(({ kind }) => kind === 'constructor')?.value.body.body ?? []
    const assigned = statements
      .map(({ expression }) => expression?.operator === '=' && expression.left)
      .filter((target) => target?.object?.type === 'ThisExpression')
      .map(({ property }) => property.name)
    for (const { key, value, start, end } of body)
      if (key?.type === 'Identifier' && !value && assigned.includes(key.name)) text.remove(start, end)
  })
}

/** The plugin, given a mapping from internal property names to short ones. */
export const compact = (mapping) => ({
  name: 'compact',
  renderChunk(code, { fileName }) {
    if (fileName.startsWith('vendor/')) return undefined
    const { program } = parseSync(fileName, code)
    const text = new MagicString(code)
    shortenNames(program, text, mapping)
    dropNeedlessFields(program, text)
    return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) }
  },
})
