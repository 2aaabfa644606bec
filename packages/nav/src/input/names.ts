import { cheapest } from '../focus/geometry'

/** Longer names are cut before comparing, so that a huge one is refused as quickly as any. */
const LONGEST_NAME = 64
/** Small enough that a difference in length never outweighs one edit. */
const LENGTH_WEIGHT = 0.01

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j)
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1]
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + (a[i] === b[j] ? 0 : 1)))
    }
    row = next
  }
  return row[b.length]!
}

/** An error for a name that is not known, suggesting the nearest that is. */
export function unknownName(kind: string, name: string, known: Iterable<string>): Error {
  const shown = String(name).slice(0, LONGEST_NAME)
  // Ties go to the closer length, so that swapped letters find their word.
  const nearest = cheapest(
    known,
    (other) =>
      editDistance(shown.toLowerCase(), other.toLowerCase()) +
      Math.abs(shown.length - other.length) * LENGTH_WEIGHT,
  )
  return new Error(`solid-hud: Unknown ${kind} "${shown}".${nearest ? ` Did you mean "${nearest}"?` : ''}`)
}

/** Throws unless the name is known. */
export function checkName(kind: string, name: string, known: readonly string[]): void {
  if (!known.includes(name)) throw unknownName(kind, name, known)
}
