/** Unicode keeps each script's digits together, in order from zero. */
function westernDigit(digit: string): string {
  const code = digit.codePointAt(0)!
  let value = 0
  while (/\p{Nd}/u.test(String.fromCodePoint(code - value - 1))) value++
  return String(value % 10)
}

/**
 * Reads a number as players of any locale type it. A lone point or comma is the decimal mark;
 * where both appear, or one repeats, the others must group thousands.
 */
export function parseNumber(typed: string): number | undefined {
  const text = typed
    .normalize('NFKC')
    .replace(/\p{Nd}/gu, westernDigit)
    .replace(/\u066b/g, '.')
    .replace(/\u2212/g, '-')
    .replace(/[\s'\p{Cf}]/gu, '')
  const grouped = /^([+-]?\d{1,3}([.,])\d{3}(?:\2\d{3})*)(?!\2)([.,]\d*)?$/.exec(text)
  const isPlain = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)$/.test(text)
  const plain = isPlain ? text : grouped && grouped[1]!.replace(/[.,]/g, '') + (grouped[3] ?? '')
  const value = plain ? Number(plain.replace(',', '.')) : NaN
  return Number.isFinite(value) ? value || 0 : undefined
}
