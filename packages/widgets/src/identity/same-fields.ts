/** Whether two things are one, or copies of each other. It looks one level deep, since a game's data may hold cycles. */
export function sameFields(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false
  const [first, second] = [a, b] as [Record<string, unknown>, Record<string, unknown>]
  const keys = Object.keys(first)
  return keys.length === Object.keys(second).length && keys.every((key) => Object.is(first[key], second[key]))
}
