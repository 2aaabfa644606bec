/** The names that stand for a kind of font. They lose that meaning in quotes. */
const GENERIC =
  /^(serif|sans-serif|monospace|cursive|fantasy|math|emoji|fangsong|system-ui|ui-[a-z-]+|-apple-system|BlinkMacSystemFont)$/i
/** A name in double quotes, in single quotes or in none, and the comma after it. */
const NAME = /\s*(?:"([^"]*)"|'([^']*)'|([^,"'\s][^,"]*))\s*(?:,|$)/gy

/** One name in a `fontFamily`. */
export interface Family {
  readonly name: string
  readonly isGeneric: boolean
  /** The name as a canvas needs it. */
  readonly css: string
}

/** The names in a list, each with or without quotes. `undefined` if it is empty or has a stray quote or comma. */
export function parseFamilies(list: string): Family[] | undefined {
  const matches = [...list.matchAll(NAME)]
  const rest = list.slice(matches.reduce((length, [whole]) => length + whole.length, 0))
  if (!matches.length || rest.trim()) return undefined
  return matches.map(([, double, single, bare]) => {
    const name = double ?? single ?? bare!.trim().replace(/\s+/g, ' ')
    const isGeneric = bare !== undefined && GENERIC.test(name)
    return { name, isGeneric, css: isGeneric ? name : JSON.stringify(name) }
  })
}
