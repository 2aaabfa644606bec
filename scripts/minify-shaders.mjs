// A game's minifier leaves strings alone, so the shader's source is minified here.
import { walk } from './syntax.mjs'

/** The names in `programs.ts` that Pixi does not look for. The first line's are in both modules. */
const SHARED = `vPoint vFill vRect vRadii vParams vBorder vKind vInfo toFloats sampleSlot corner shade
  Varyings GlobalUniforms LocalUniforms HudUniforms finalColor given texel level bits`.split(/\s+/)
/** Stands for an expression in a template. */
const HOLE = '$'
const LETTERS = [...'abcdefghijklmnopqrstuvwxyz']
const CAPITALS = LETTERS.map((letter) => letter.toUpperCase())

const matches = (code, pattern) => [...code.matchAll(pattern)].map((match) => match[1])

/** Gives each name a short one, in order. A word after a dot is a swizzle, and stays. */
function rename(code, names, letters) {
  const unique = [...new Set(names)]
  const short = (index) => letters[index % letters.length] + (Math.floor(index / letters.length) || '')
  return code.replace(/(?<![.\w])\w+/g, (word) =>
    unique.includes(word) ? short(unique.indexOf(word)) : word,
  )
}

/** For plain WGSL functions. `all` is the module's whole text. */
const minifyFunctions = (code, all) =>
  rename(code, [...SHARED, ...matches(all, /\bfn (\w+)/g)], CAPITALS)
    .split(/(?=\bfn )/)
    .map((body) => rename(body, matches(body, /(\w+):/g), LETTERS))
    .join('')
    .replace(/\b0\.(?=\d*[1-9])/g, '.')
    .replace(/(\d)\.0\b/g, '$1.')
    .replace(/(?<![\w$])\s+|\s+(?![\w$])/g, '')

/** For the code around them. Directives need their own lines, and so do bindings for Pixi to find them. */
const minifyProgram = (code) =>
  rename(code, SHARED, CAPITALS)
    .replace(/ *([,=*+/&:{};?]|->) */g, '$1')
    .replace(/(\d)\.0\b/g, '$1.')
    .replace(/\n +/g, '\n')
    .replace(/([;{}])\n(?=[\w}])/g, '$1')

const MINIFIERS = { 'quad-code.js': minifyFunctions, 'programs.js': minifyProgram }

/** Rewrites the strings of a built module, if it is one of the shader's. */
export function minifyShader(fileName, program, text) {
  const minify = MINIFIERS[fileName.split('shader/')[1]]
  if (!minify) return
  walk(program, ({ type, value, quasis, start, end }) => {
    if (type === 'Literal' && SHARED.includes(value)) text.overwrite(start, end, `"${minifyProgram(value)}"`)
    if (type !== 'TemplateLiteral') return
    const parts = minify(quasis.map((each) => each.value.raw).join(HOLE), text.original).split(HOLE)
    quasis.forEach((each, index) => {
      const from = text.original.indexOf(each.value.raw, each.start)
      if (each.value.raw) text.update(from, from + each.value.raw.length, parts[index])
    })
  })
}
