// What the reference says of each export, read from the source by the compiler.
import { relative } from 'node:path'
// The newest TypeScript has no API for scripts to call.
import ts from 'typescript-5'
import { publicEntries } from '../declarations.mjs'
import { root } from '../source-config.mjs'

/** Exports from these files serve someone who writes a widget, a renderer or a navigation of their own. */
const PLUMBING =
  /nav\/src\/(focus|navigation|browser|input\/(standalone|create-input))|widgets\/src\/authoring|core\/src\/(typeset|content\/text|input\/editing|style\/(flatten|easing|color-channels)|components\/(bind|edit-text))/

/** The interface whose props most components have. */
const COMMON = 'NodeProps'
/** A type that the compiler spells out in more characters than this is clearer as it was written. */
const LONG_TYPE = 80
/** The whole type of a `parts` prop repeats itself for each part, and those are listed beside it. */
const PARTS_TYPE = '{ [part]: PartOverride }'

const VALUE = String.raw`(\x60[^\x60]+\x60|\d[\d,]*(?:\.\d+)?|[Tt]rue|[Ff]alse)`
const DEFAULTS = [
  new RegExp(`${VALUE}(?:, \\w+,)? by default`),
  new RegExp(`Defaults to ${VALUE}`),
  /(?:^|[;.] )((?:[Tt]he|[Ii]ts) [^;.]+) by default/,
]

/** The default that a doc comment names, if it names one. */
export function defaultIn(doc) {
  const found = DEFAULTS.map((pattern) => pattern.exec(doc)?.[1]).find(Boolean)
  return found?.replace(/^[A-Z]/, (letter) => letter.toLowerCase())
}

const pathOf = (declaration) => relative(root, declaration.getSourceFile().fileName).replaceAll('\\', '/')
const isOurs = (declaration) => !pathOf(declaration).includes('node_modules')
const tidy = (text) =>
  text
    .replace(/\/\*\*[\s\S]*?\*\//g, '')
    .replace(/\s+/g, ' ')
    .replace(/^\| | \| undefined$/g, '')
    .replace(/^\((\(.*\) => [^()]*)\)$/, '$1')

const FENCED = /```\w*\n([\s\S]*?)\n\s*```/g

class Reader {
  constructor(checker) {
    this.checker = checker
  }

  commentOf(symbol) {
    return ts.displayPartsToString(symbol.getDocumentationComment(this.checker))
  }

  /** A doc comment on one line, without its examples. */
  docOf(symbol) {
    return this.commentOf(symbol)
      .replace(FENCED, '')
      .replace(/\s*\n\s*/g, ' ')
      .trim()
  }

  /** The code of each `@example`, and of each fenced block in the comment itself. */
  examplesOf(symbol) {
    const blocksIn = (text) => Array.from(text.matchAll(FENCED), ([, code]) => code)
    const tagged = symbol
      .getJsDocTags(this.checker)
      .filter(({ name }) => name === 'example')
      .map(({ text }) => ts.displayPartsToString(text))
      .flatMap((text) => (text.includes('```') ? blocksIn(text) : [text]))
    return [...blocksIn(this.commentOf(symbol)), ...tagged]
  }

  /** Whether a written type has a parameter such as `T` in it, which means nothing apart from its interface. */
  isGeneric(node) {
    const symbol = ts.isTypeReferenceNode(node) && this.checker.getSymbolAtLocation(node.typeName)
    if (symbol && symbol.flags & ts.SymbolFlags.TypeParameter) return true
    return !!node.forEachChild((child) => this.isGeneric(child))
  }

  typeText(type) {
    const flags = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope
    return this.checker.typeToString(type, undefined, flags)
  }

  member(symbol) {
    const [declaration] = symbol.declarations ?? []
    const written = declaration && ts.isPropertySignature(declaration) && declaration.type
    const resolved = () => this.typeText(this.checker.getTypeOfSymbol(symbol))
    const isWritten = written && (!this.isGeneric(written) || resolved().length > LONG_TYPE)
    const type = isWritten ? written.getText() : resolved()
    const line = declaration?.getSourceFile().getLineAndCharacterOfPosition(declaration.getStart()).line
    return {
      name: symbol.name,
      type: tidy(type),
      doc: this.docOf(symbol),
      isOptional: !!(symbol.flags & ts.SymbolFlags.Optional),
      owner: declaration?.parent?.name?.text,
      where: declaration && isOurs(declaration) ? `${pathOf(declaration)}:${line + 1}` : undefined,
    }
  }

  /** The symbols of an object type's members, without those of a library's types. A union has a list for each case. */
  casesOf(type) {
    return (type.isUnion() ? type.types : [type])
      .filter((each) => each.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))
      .map((each) => this.checker.getPropertiesOfType(each))
      .map((symbols) => symbols.filter((symbol) => (symbol.declarations ?? []).every(isOurs)))
  }

  /** In a union, a member has its type from every case, and is optional unless every case needs it. */
  membersOf(type) {
    const cases = this.casesOf(type)
    const all = cases.flat().map((symbol) => this.member(symbol))
    return [...new Set(all.map(({ name }) => name))].map((name) => {
      const forms = all.filter((member) => member.name === name)
      const types = new Set(forms.map((form) => form.type))
      if (types.size > 1) types.delete('undefined')
      return {
        ...forms.at(-1),
        type: [...types].join(' | '),
        isOptional: forms.length < cases.length || forms.some(({ isOptional }) => isOptional),
      }
    })
  }

  component(signature) {
    const [parameter] = signature.parameters
    const type = parameter && this.checker.getNonNullableType(this.checker.getTypeOfSymbol(parameter))
    const symbols = type ? this.casesOf(type).flat() : []
    const parts = symbols.find(({ name }) => name === 'parts')
    const partsType = parts && this.checker.getNonNullableType(this.checker.getTypeOfSymbol(parts))
    const all = type ? this.membersOf(type) : []
    return {
      members: all
        .filter(({ owner }) => owner !== COMMON)
        .map((member) => (member.name === 'parts' ? { ...member, type: PARTS_TYPE } : member))
        .sort((a, b) => a.isOptional - b.isOptional || a.name.localeCompare(b.name, 'en')),
      takesCommonProps: all.some(({ owner }) => owner === COMMON),
      parts: partsType ? this.checker.getPropertiesOfType(partsType).map(({ name }) => name) : [],
    }
  }

  read(exported) {
    const { checker } = this
    const { name } = exported
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
    const [declaration] = symbol.declarations
    const path = pathOf(declaration)
    const common = {
      name,
      path,
      doc: this.docOf(symbol),
      examples: this.examplesOf(symbol),
      isPlumbing: PLUMBING.test(path),
      members: [],
    }
    if (!(symbol.flags & ts.SymbolFlags.Value)) {
      const isInterface = ts.isInterfaceDeclaration(declaration)
      const declared = checker.getDeclaredTypeOfSymbol(symbol)
      const own = this.membersOf(declared)
      const members = isInterface ? own.filter(({ owner }) => owner === name || !owner) : []
      const text = declaration.getText().replace(/^export /, '')
      const head = isInterface
        ? text.slice(0, declaration.members.pos - declaration.getEnd() + text.length - 1)
        : text
      // These have what the reference lists elsewhere or shows as code: inherited members, and those of an alias.
      const written = this.casesOf(declared)
        .flat()
        .filter(({ declarations }) => declarations?.length)
        .map((each) => this.member(each))
      return { ...common, kind: 'type', signature: head.trim(), members, written }
    }
    const type = checker.getTypeOfSymbol(symbol)
    const calls = type.getCallSignatures()
    const describe = (call) =>
      `function ${name}${checker.signatureToString(call, undefined, ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope)}`
    const signature = calls.map(describe).join('\n') || `const ${name}: ${checker.typeToString(type)}`
    const isComponent = calls.length > 0 && /^[A-Z]/.test(name)
    if (isComponent) return { ...common, kind: 'component', signature, ...this.component(calls[0]) }
    return { ...common, kind: calls.length ? 'function' : 'value', signature }
  }
}

/** Each public entry, as `{ specifier, exports }`. It takes some seconds. */
export function readApi() {
  const { config } = ts.readConfigFile(`${root}tsconfig.json`, ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent({ ...config, include: ['src'] }, ts.sys, root)
  const entries = publicEntries()
  const program = ts.createProgram(
    entries.map(({ file }) => file),
    { ...options, types: [] },
  )
  const reader = new Reader(program.getTypeChecker())
  return entries.map(({ specifier, file }) => {
    const module = reader.checker.getSymbolAtLocation(program.getSourceFile(file))
    const exports = reader.checker.getExportsOfModule(module).map((symbol) => reader.read(symbol))
    return { specifier, exports: exports.sort((a, b) => a.name.localeCompare(b.name, 'en')) }
  })
}
