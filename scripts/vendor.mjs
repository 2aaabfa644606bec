// Libraries that are copied into dist/, because a game's bundler could not drop the parts that we never call.
import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './source-config.mjs'

export const BUNDLED = ['bidi-js']

/** Where a module of such a library goes in dist/, without the extension; `undefined` for our own. */
export const vendorPlace = (id) => /.*node_modules\/(.+)\.m?js$/.exec(id)?.[1].replace(/^/, 'vendor/')

const table = readFileSync(join(root, 'node_modules/bidi-js/src/data/bidiCharTypes.data.js'), 'utf8')
const BIDI_TYPES = JSON.parse(table.slice(table.indexOf('{')))

/** The bit that bidi-js gives a type as it loads, by the order of its table. L has no entry, and comes first. */
const bitOf = (type) => 1 << (Object.keys(BIDI_TYPES).indexOf(type) + 1)

/**
 * bidi-js's table, less what our caller never asks about: it puts a stand-in for each character past U+FFFF, and
 * U+0300 for each combining mark. A type's ranges are written `gap+length` in base 36, in order.
 */
function trimBidiTypes(types) {
  const trim = (ranges, last) => {
    let end = 0
    return ranges.split(',').filter((range) => {
      const [gap, length = 0] = range.split('+').map((digits) => parseInt(digits, 36))
      end += gap + length
      return end - length <= last
    })
  }
  const entries = Object.entries(types).map(([type, ranges]) => [
    bitOf(type),
    trim(ranges, type === 'NSM' ? 0x300 : 0xffff).join(),
  ])
  return Object.fromEntries(entries)
}

/** Keeps the lines that follow where the source map expects them. */
const blank = (code) => code.replace(/./g, '')

/** Puts each type's bit in place of its name. */
const foldTypes = (code) =>
  code.replace(/\bTYPE(?:_|S\.)(\w+)/g, (name, type) => `${bitOf(type)}`.padEnd(name.length))

/** Lets the build drop what is unused, and writes the licence of each library beside its modules. */
export const vendor = () => ({
  name: 'vendor',
  transform(code, id) {
    if (id.endsWith('/bidiCharTypes.data.js')) {
      const types = trimBidiTypes(BIDI_TYPES)
      return { code: `export default ${JSON.stringify(types)}`, map: null }
    }
    // Its table of equivalent brackets says what `normalize` does.
    if (id.endsWith('/bidiBrackets.data.js'))
      return { code: code.replace(/,\s*"canonical": ".*"/, ''), map: null }
    if (id.endsWith('/bidi-js/src/brackets.js')) {
      const normalising = code
        .replace(/canonical = .*/, '')
        .replace(/parse\(\)(\s*return) canonical.*/, "$1 char.normalize('NFKD')")
      return { code: normalising, map: null }
    }
    if (id.endsWith('/bidi-js/src/charTypes.js')) {
      const folded = foldTypes(code.replace(/^TYPES\.L =[^]*?Object\.freeze.*/m, blank))
        .replace('TYPES[type]', '+type')
        .replace('DATA.hasOwnProperty(type)', 'true')
      return { code: folded, map: null }
    }
    if (id.endsWith('/bidi-js/src/embeddingLevels.js')) {
      // The library marks with an underscore the properties that never leave this module.
      const names = [...new Set(code.match(/\b_[a-z]\w+/g))]
      const short = (name) => String.fromCharCode(97 + names.indexOf(name)).padEnd(name.length)
      const folded = foldTypes(code.replace(/const \{[^}]*\} = TYPES/, blank))
      return { code: folded.replace(/\b_[a-z]\w+/g, short), map: null }
    }
  },
  generateBundle(_, files) {
    for (const name of BUNDLED) {
      if (!Object.keys(files).some((file) => file.startsWith(`vendor/${name}/`))) continue
      const folder = join(root, 'node_modules', name)
      const licence = readdirSync(folder).find((file) => file.startsWith('LICENSE'))
      const source = readFileSync(join(folder, licence))
      this.emitFile({ type: 'asset', fileName: `vendor/${name}/LICENSE`, source })
    }
  },
})
