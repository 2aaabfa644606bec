/** How to tell that an item of a new list is one from the list before. */
export interface Identity<Item> {
  /** What an item is known by, the surest first. A clue of `undefined` says nothing. */
  clues: readonly ((item: Item) => unknown)[]
  /** Whether an item that no clue has found may be one that was changed where it stood. By default none is. */
  couldBecome?: (before: Item, after: Item) => boolean
}

/** For each item of `after`, its index in `before`, or `undefined` if it is new. It takes linear time. */
export function matchItems<Item>(
  before: readonly Item[],
  after: readonly Item[],
  { clues, couldBecome }: Identity<Item>,
): (number | undefined)[] {
  const sources = Array.from<number | undefined>({ length: after.length })
  const taken = new Set<number>()
  function pair(from: number, to: number): void {
    sources[to] = from
    taken.add(from)
  }

  for (const clue of clues) {
    const [old, next] = [before.map(clue), after.map(clue)]
    const agree = (from: number, to: number): boolean =>
      next[to] !== undefined && old[from] === next[to] && !taken.has(from) && sources[to] === undefined
    // The unchanged ends go first, so that among equal items each stays itself.
    for (let index = 0; agree(index, index); index++) pair(index, index)
    for (let back = 1; agree(old.length - back, next.length - back); back++)
      pair(old.length - back, next.length - back)

    const waiting = new Map<unknown, number[]>()
    for (let from = old.length - 1; from >= 0; from--) {
      if (taken.has(from) || old[from] === undefined) continue
      if (!waiting.has(old[from])) waiting.set(old[from], [])
      waiting.get(old[from])!.push(from)
    }
    next.forEach((value, to) => {
      const from = sources[to] === undefined ? waiting.get(value)?.pop() : undefined
      if (from !== undefined) pair(from, to)
    })
  }
  if (!couldBecome) return sources

  // A run of strangers is the run that stood in its place, if that was just as long.
  for (let start = 0; start < after.length; start++) {
    if (sources[start] !== undefined) continue
    const first = start ? sources[start - 1]! + 1 : 0
    let [length, oldLength] = [0, 0]
    while (start + length < after.length && sources[start + length] === undefined) length++
    while (first + oldLength < before.length && !taken.has(first + oldLength)) oldLength++
    for (let step = 0; length === oldLength && step < length; step++)
      if (couldBecome(before[first + step]!, after[start + step]!)) pair(first + step, start + step)
    start += length
  }
  return sources
}

/** For items that always carry their own key. */
export const byKey = <Item>(keyOf: (item: Item) => unknown): Identity<Item> => ({ clues: [keyOf] })

/** Something that a game lists for the player to choose, and may make afresh for each change. */
export interface Labelled {
  id?: string | number | undefined
  label: string
}

/** A label without its figures, which change as a count or a timer does. */
export const wordsOf = (label: string): string => String(label).replace(/\d+/g, '')

/** Such an item is known by its `id`. With none, it is known by its label, and failing that by its neighbours. */
export const BY_LABEL: Identity<Labelled> = {
  clues: [
    (item) => item.id,
    (item) => (item.id === undefined ? item : undefined),
    (item) => (item.id === undefined ? item.label : undefined),
    (item) => (item.id === undefined ? wordsOf(item.label) : undefined),
  ],
  couldBecome: (before, after) => before.id === undefined && after.id === undefined,
}
