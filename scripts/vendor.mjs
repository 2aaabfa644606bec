// Libraries that are copied into dist/, because a game's bundler could not drop the parts that we never call.
import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './source-config.mjs'

export const BUNDLED = ['bidi-js']

/** Where a module of such a library goes in dist/, without the extension; `undefined` for our own. */
export const vendorPlace = (id) => /.*node_modules\/(.+)\.m?js$/.exec(id)?.[1].replace(/^/, 'vendor/')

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
    type,
    trim(ranges, type === 'NSM' ? 0x300 : 0xffff).join(),
  ])
  return Object.fromEntries(entries)
}

/** Lets the build drop what is unused, and writes the licence of each library beside its modules. */
export const vendor = () => ({
  name: 'vendor',
  transform(code, id) {
    if (id.endsWith('/bidiCharTypes.data.js')) {
      const types = trimBidiTypes(JSON.parse(code.slice(code.indexOf('{'))))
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
    if (id.endsWith('/bidi-js/src/charTypes.js'))
      return { code: code.replace(/^\s*?(TYPES_TO_NAMES\[|Object\.freeze).*/gm, ''), map: null }
    if (id.endsWith('/bidi-js/src/embeddingLevels.js')) {
      // The library marks with an underscore the properties that never leave this module.
      const names = [...new Set(code.match(/\b_[a-z]\w+/g))]
      const short = (name) => String.fromCharCode(97 + names.indexOf(name)).padEnd(name.length)
      return { code: code.replace(/\b_[a-z]\w+/g, short), map: null }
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
