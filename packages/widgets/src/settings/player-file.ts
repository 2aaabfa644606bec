import { type Node, type ParseError, createScanner, parseTree, printParseErrorCode } from 'jsonc-parser'
import { messageOf } from '@solid-hud/nav/common'
import { type Json, type JsonObject, MOST_BYTES, MOST_DEPTH, isObject } from './json'

/** A file's text or bytes. */
export type PlayerFile = string | ArrayBuffer | ArrayBufferView

/** Stands in for a token that cannot be read. It parses as `Infinity`, which no value may be. */
const UNREADABLE = '1e999'

/** What other code pages, and damaged UTF-8, look like when read as Windows-1252. */
const GARBLED = /[\u0080-\uffff]{4}|[ÂÃ][\u0080-\uffff]|â€/

function decode(file: PlayerFile): [text: string, isGuess?: boolean] {
  const tooLarge = `The file is over ${MOST_BYTES} bytes.`
  if (typeof file === 'string') {
    if (file.length > MOST_BYTES) throw new Error(tooLarge)
    return [file]
  }
  if (typeof file?.byteLength !== 'number') throw new Error('Expected text or bytes.')
  if (file.byteLength > MOST_BYTES) throw new Error(tooLarge)
  const bytes = ArrayBuffer.isView(file)
    ? new Uint8Array(file.buffer, file.byteOffset, file.byteLength)
    : new Uint8Array(file)
  // With no byte-order mark the first character is ASCII, so a zero beside it gives UTF-16 away.
  const [first, second] = bytes
  if ((first === 0xfe && second === 0xff) || first === 0) return [new TextDecoder('utf-16be').decode(bytes)]
  if ((first === 0xff && second === 0xfe) || second === 0) return [new TextDecoder('utf-16le').decode(bytes)]
  try {
    return [new TextDecoder('utf-8', { fatal: true }).decode(bytes)]
  } catch {
    if (first === 0xef) throw new Error('The file is marked as UTF-8, but is not.')
    // Unless streaming, some versions of Node decode this as Latin-1.
    return [new TextDecoder('windows-1252').decode(bytes, { stream: true }), true]
  }
}

/** The number that some text spells, with a point for decimals. */
export function parseNumber(text: string): number | undefined {
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : undefined
}

/** Rewrites the tokens that JSON lacks, and checks the depth before anything recurses. Lines keep their numbers. */
function tidy(text: string): string {
  const scanner = createScanner(text)
  const parts: string[] = []
  let depth = 0
  while (scanner.getPosition() < text.length) {
    scanner.scan()
    const token = text.slice(scanner.getTokenOffset(), scanner.getPosition())
    if (token === '{' || token === '[') depth++
    else if ((token === '}' || token === ']') && --depth < 0)
      throw new Error('The file closes a bracket that it did not open.')
    if (depth > MOST_DEPTH) throw new Error(`The file is nested more than ${MOST_DEPTH} deep.`)
    if (token[0] === '"') parts.push(scanner.getTokenError() ? UNREADABLE : token)
    else if (/^([{}[\]:,\r\n]|\/[/*])/.test(token)) parts.push(token)
    else if (!token.trim()) parts.push(' ')
    else if (/^(true|false|null)$/i.test(token.trim())) parts.push(token.trim().toLowerCase())
    // The scanner splits a bare value such as `50%`, `007` or `very high`, so the whole of it is taken here.
    else {
      const rest = /(?:(?!\/[/*])[^,:{}[\]"\r\n])*/y
      rest.lastIndex = scanner.getPosition()
      const number = parseNumber((token + rest.exec(text)![0]).trim())
      scanner.setPosition(rest.lastIndex)
      parts.push(Number.isFinite(number) ? String(number) : UNREADABLE)
    }
  }
  return parts.join('')
}

function build(node: Node, path: string, problems: string[], isGuess?: boolean): Json | undefined {
  const { type, children = [] } = node
  if (type === 'array') {
    const items = children.map((child, index) => build(child, `${path}${index}.`, problems, isGuess))
    return items.includes(undefined) ? undefined : (items as Json[])
  }
  if (isGuess && type === 'string' && GARBLED.test(node.value)) {
    problems.push(`${path.slice(0, -1)}: The text is in an unknown encoding. Save the file as UTF-8.`)
    return undefined
  }
  if (type !== 'object') {
    if (node.value !== Infinity) return node.value
    problems.push(
      `${path.slice(0, -1)}: The value cannot be read. Put text in double quotes, and write \\ as \\\\.`,
    )
    return undefined
  }
  const entries = new Map<string, Json>()
  for (const property of children) {
    const [{ value: key }, child] = property.children as [Node, Node]
    if (key === '__proto__') problems.push(`${path}${key}: This key is not allowed.`)
    const value = key === '__proto__' ? undefined : build(child, `${path}${key}.`, problems, isGuess)
    if (value === undefined) continue
    if (entries.has(key)) problems.push(`${path}${key}: It is given twice; the last is used.`)
    entries.set(key, value)
  }
  return Object.fromEntries(entries)
}

/**
 * Reads a JSON object as a player saves it: UTF-8, UTF-16 or Windows-1252, with comments and trailing commas.
 * It never throws. A value that cannot be read is left out and named; `data` is absent if the whole file is refused.
 */
export function readPlayerFile(file: PlayerFile): { data?: JsonObject; problems: string[] } {
  try {
    const [decoded, isGuess] = decode(file)
    const text = tidy(decoded.replace(/^\uFEFF/, ''))
    if (!text.trim()) throw new Error('The file is empty.')
    const errors: ParseError[] = []
    const tree = parseTree(text, errors, { allowTrailingComma: true })
    if (errors[0]) {
      const line = text.slice(0, errors[0].offset).split(/\r\n?|\n/).length
      const reason = printParseErrorCode(errors[0].error)
        .replace(/\B[A-Z]/g, ' $&')
        .toLowerCase()
      throw new Error(`The file is not JSON at line ${line}: ${reason}.`)
    }
    const problems: string[] = []
    const data = build(tree!, '', problems, isGuess)
    if (!isObject(data)) throw new Error('The file does not hold an object.')
    return { data, problems }
  } catch (error) {
    return { problems: [messageOf(error)] }
  }
}

/** The name among some that a player's spelling means: the same, or else the only one that differs in case or spacing. */
export function matchName(spelling: string, names: readonly string[]): string | undefined {
  if (names.includes(spelling)) return spelling
  const folded = spelling.trim().toLowerCase()
  const matches = names.filter((name) => name.toLowerCase() === folded)
  return matches.length === 1 ? matches[0] : undefined
}
