/**
 * Reads a number as players of any locale type it. A lone point or comma is the decimal mark;
 * where both appear, or one repeats, the others must group thousands.
 */
export function parseNumber(typed: string): number | undefined {
  const text = typed
    .normalize('NFKC')
    .replace(/[\u0660-\u0669\u06f0-\u06f9]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/\u066b/g, '.')
    .replace(/\u2212/g, '-')
    .replace(/[\s']/g, '')
  const grouped = /^([+-]?\d{1,3}([.,])\d{3}(?:\2\d{3})*)(?!\2)([.,]\d*)?$/.exec(text)
  const isPlain = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)$/.test(text)
  const plain = isPlain ? text : grouped && grouped[1]!.replace(/[.,]/g, '') + (grouped[3] ?? '')
  const value = plain ? Number(plain.replace(',', '.')) : NaN
  return Number.isFinite(value) ? value || 0 : undefined
}
