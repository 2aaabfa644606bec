import { type Box, centre } from './geometry'

/** Things in the order that they are read: row by row, and along each row. */
export function inRows<Part extends { readonly box: Box }>(
  parts: readonly Part[],
  rightToLeft?: boolean,
): Part[] {
  const rows: Part[][] = [[]]
  let middle = -Infinity
  let bottom = -Infinity
  for (const part of [...parts].sort((a, b) => a.box[1] - b.box[1])) {
    if (part.box[1] >= middle && centre(part.box, 1) >= bottom) {
      rows.push([])
      middle = centre(part.box, 1)
      bottom = part.box[3]
    }
    rows[rows.length - 1]!.push(part)
  }
  return rows.flatMap((row) => row.sort((a, b) => (rightToLeft ? b.box[2] - a.box[2] : a.box[0] - b.box[0])))
}
