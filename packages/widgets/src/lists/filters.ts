/** A value that a filter can compare with. */
export type FilterValue = string | number | boolean

/** Conditions on one field of a row. All that are given must hold, and letter case never matters. */
export interface RowFilter {
  /** The field. */
  key: string
  /** The field must equal this. They are compared as text. */
  exact?: FilterValue | undefined
  /** The field must have this text somewhere in it. An empty string passes every row. */
  contains?: string | undefined
  /** A regular expression, or a string that must match whole, in which `*` is any text and `?` any character. */
  pattern?: RegExp | string | undefined
  /** The field must equal one of these. */
  oneOf?: readonly FilterValue[] | undefined
  /** Both ends count. */
  range?: { min?: number | undefined; max?: number | undefined } | undefined
  /** The field must not equal this, or any of these. */
  exclude?: FilterValue | readonly FilterValue[] | undefined
  /** Conditions of which none may hold. */
  not?: Omit<RowFilter, 'key'> | undefined
}

const CONDITIONS = ['key', 'exact', 'contains', 'pattern', 'oneOf', 'range', 'exclude', 'not']

const fold = (value: unknown): string =>
  String(value ?? '')
    .normalize()
    .toUpperCase()

/** A player's wildcard is matched by hand, since as a regular expression it could take exponential time. */
function matchesWildcard(text: string[], pattern: string[]): boolean {
  let [at, step, star, resume] = [0, 0, -1, 0]
  while (at < text.length) {
    if (pattern[step] === '*') [star, resume] = [step++, at]
    else if (pattern[step] === '?' || pattern[step] === text[at]) [step, at] = [step + 1, at + 1]
    else if (star < 0) return false
    else [step, at] = [star + 1, ++resume]
  }
  return pattern.slice(step).every((character) => character === '*')
}

function testsOf(filter: Omit<RowFilter, 'key'>): ((value: unknown) => boolean)[] {
  const unknown = Object.keys(filter).find((name) => !CONDITIONS.includes(name))
  if (unknown) throw new Error(`solid-hud: a filter has no "${unknown}". It has ${CONDITIONS.join(', ')}.`)
  const { exact, contains, pattern, oneOf, range, exclude, not } = filter
  const tests: ((value: unknown) => boolean)[] = []
  function among(given: RowFilter['exclude'], wanted: boolean): void {
    const values = new Set([given].flat().map(fold))
    if (given !== undefined) tests.push((value) => values.has(fold(value)) === wanted)
  }
  among(exact, true)
  among(oneOf, true)
  among(exclude, false)
  if (contains) {
    const part = fold(contains)
    tests.push((value) => fold(value).includes(part))
  }
  if (pattern instanceof RegExp) {
    const caseless = new RegExp(pattern, `${pattern.flags.replace(/[giy]/g, '')}i`)
    tests.push((value) => caseless.test(String(value ?? '')))
  } else if (pattern) {
    const steps = [...fold(pattern)]
    tests.push((value) => matchesWildcard([...fold(value)], steps))
  }
  if (range)
    tests.push(
      (value) =>
        value != null &&
        value !== '' &&
        Number(value) >= (range.min ?? -Infinity) &&
        Number(value) <= (range.max ?? Infinity),
    )
  if (not !== undefined && (typeof not !== 'object' || !not))
    throw new Error(`solid-hud: a filter's "not" holds conditions, such as { contains: 'x' }, not ${not}.`)
  for (const test of not ? testsOf(not) : []) tests.push((value) => !test(value))
  return tests
}

export const fieldOf = (row: unknown, key: string): unknown =>
  (row as Record<string, unknown> | undefined)?.[key]

/** A test that a row passes if it meets every filter. `read` gives a row's field, and reads a property by default. */
export function createRowFilter<Row>(
  filters: readonly RowFilter[],
  read: (row: Row, key: string) => unknown = fieldOf,
): (row: Row) => boolean {
  const compiled = filters.map((filter) => ({ key: filter.key, tests: testsOf(filter) }))
  return (row) => compiled.every(({ key, tests }) => tests.every((test) => test(read(row, key))))
}
