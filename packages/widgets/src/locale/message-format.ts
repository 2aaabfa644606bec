// The only importer of the ICU library, so that a HUD with no `Message` leaves it out.
import type { JSX } from '@solid-hud/core/reactive'
import { messageOf } from '@solid-hud/nav/common'
import { IntlMessageFormat } from 'intl-messageformat'
import type { Disguise, LocaleState } from './context'

/** What a message's argument stands for, or for a tag, the function that is given its children. */
export type MessageValue = JSX.Element | Date | bigint | ((children: JSX.Element[]) => JSX.Element)

/** A message's values, by the names of its arguments and tags. They are never parsed. */
export type MessageValues = Readonly<Record<string, MessageValue>>

type Elements = ReturnType<IntlMessageFormat['getAst']>

/** The parser's numbers for the kinds of element. */
const LITERAL = 0
const NUMBER = 2
const DATE = 3
const TIME = 4
const PLURAL = 6
const NUMERIC_KINDS = [NUMBER, DATE, TIME, PLURAL]
const MOST_CACHED = 2000

interface Compiled {
  readonly format: IntlMessageFormat
  readonly disguise: Disguise | undefined
  /** The names that it needs values for, and whether each is a tag. */
  readonly names: ReadonlyMap<string, boolean>
  /** Those among them that must be numbers or dates. */
  readonly numeric: readonly string[]
}

/** A compiled message depends on nothing but its key, so every HUD may share it. */
const cache = /* @__PURE__ */ new Map<string, Compiled>()

function* walk(elements: Elements): Generator<Elements[number]> {
  for (const element of elements) {
    yield element
    if ('children' in element) yield* walk(element.children)
    if ('options' in element) for (const { value } of Object.values(element.options)) yield* walk(value)
  }
}

function compile(source: string, locale: string, disguise: Disguise | undefined): Compiled {
  const key = `${locale} ${source}`
  const known = cache.get(key)
  if (known && known.disguise === disguise) return known
  // The parser would show `<jump/>` as text, and a prompt or an icon has no children.
  const format = new IntlMessageFormat(source.replace(/(?<!')<([\w.-]+)\s*\/>/g, '<$1></$1>'), locale)
  const names = new Map<string, boolean>()
  const numeric: string[] = []
  for (const element of walk(format.getAst())) {
    if (!('value' in element) || element.type === LITERAL) continue
    names.set(element.value, 'children' in element)
    if (NUMERIC_KINDS.includes(element.type)) numeric.push(element.value)
  }
  const shown = disguise ? disguisedFormat(format, locale, disguise) : format
  const compiled = { format: shown, disguise, names, numeric }
  if (cache.size >= MOST_CACHED) cache.clear()
  cache.set(key, compiled)
  return compiled
}

/** Only the message's own text changes. Its values, and the names of its arguments, stay as they are. */
function disguisedFormat(format: IntlMessageFormat, locale: string, disguise: Disguise): IntlMessageFormat {
  const elements = structuredClone(format.getAst())
  for (const element of walk(elements))
    if (element.type === LITERAL) element.value = disguise.piece(element.value)
  return new IntlMessageFormat(elements, locale)
}

/** Shows these arguments as their names in braces, where the library would write "NaN" or throw. */
function withBlanks(format: IntlMessageFormat, locale: string, blanks: readonly string[]): IntlMessageFormat {
  const elements = structuredClone(format.getAst())
  for (const element of walk(elements)) {
    if ('value' in element && NUMERIC_KINDS.includes(element.type) && blanks.includes(element.value))
      Object.assign(element, { type: LITERAL, value: `{${element.value}}` })
  }
  return new IntlMessageFormat(elements, locale)
}

/** How a caller wants a message put together. */
export interface Wording {
  readonly id: string
  readonly values: MessageValues
  /** For a string, in which a tag needs no value and keeps only its text. */
  readonly isPlain: boolean
  /** Hears what each tag gave. */
  onTag?(name: string, result: unknown): void
}

/** The arguments that must be numbers or dates, and are not. */
function unusableNames(state: LocaleState, { numeric }: Compiled, { id, values }: Wording): string[] {
  const unusable = numeric.filter((name) => Number.isNaN(Number(values[name])))
  for (const name of unusable) {
    if (Object.hasOwn(values, name))
      state.report(`The message "${id}" needs a number or a date for "${name}".`)
  }
  return unusable
}

function completeValues(
  state: LocaleState,
  { names }: Compiled,
  { id, values, isPlain, onTag }: Wording,
): object {
  const entries = [...names].map(([name, isTag]): [string, unknown] => {
    const isGiven = Object.hasOwn(values, name)
    const value = values[name]
    if (!isGiven && !(isTag && isPlain)) state.report(`The message "${id}" needs a value for "${name}".`)
    if (!isTag) return [name, isGiven ? value : `{${name}}`]
    function callTag(children: JSX.Element[]): unknown {
      if (!isGiven) return children
      try {
        const result = typeof value === 'function' ? value(children) : value
        onTag?.(name, result)
        return result
      } catch (error) {
        state.report(`The tag "${name}" of the message "${id}" failed (${messageOf(error)}).`, error)
        return children
      }
    }
    return [name, callTag]
  })
  return Object.fromEntries(entries)
}

/** A message's pieces: text, and whatever its values and tags gave. It never throws for a bad message. */
export function formatMessage(state: LocaleState, given: Wording): unknown[] {
  // Solid 2 throws for a value that is still loading. They are read here so that it is not taken for a bad message.
  const wording = { ...given, id: String(given.id), values: { ...given.values } }
  const { id } = wording
  const { disguise } = state
  const candidates = state.candidates(id)
  if (!state.isLoading && candidates[0]?.locale !== state.locale)
    state.report(`The message "${id}" is missing in "${state.locale}".`)
  for (const { source, locale } of candidates) {
    try {
      if (typeof source !== 'string') throw new Error('It is not text')
      const compiled = compile(source, locale, disguise)
      const values = completeValues(state, compiled, wording) as Record<string, string>
      const blanks = unusableNames(state, compiled, wording)
      const format = blanks.length ? withBlanks(compiled.format, locale, blanks) : compiled.format
      const pieces = format.formatToParts(values).map(({ value }) => value)
      return disguise ? [disguise.start, ...pieces, disguise.end] : pieces
    } catch (error) {
      state.report(`The message "${id}" in "${locale}" is malformed (${messageOf(error)}).`, error)
    }
  }
  // A sentence with a stray brace tells a player more than its id does.
  return [candidates.find(({ source }) => typeof source === 'string')?.source ?? id]
}
