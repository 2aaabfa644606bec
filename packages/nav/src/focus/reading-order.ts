import { DOWN, LEFT, RIGHT, UP, Y } from '../common/directions'
import { type Box, centre } from './geometry'

/** Things in the order that they are read: row by row, and along each row. */
export function inRows<Part extends { readonly box: Box }>(
  parts: readonly Part[],
  rightToLeft?: boolean,
): Part[] {
  const rows: Part[][] = [[]]
  let middle = -Infinity
  let bottom = -Infinity
  for (const part of [...parts].sort((a, b) => a.box[UP] - b.box[UP])) {
    if (part.box[UP] >= middle && centre(part.box, Y) >= bottom) {
      rows.push([])
      middle = centre(part.box, Y)
      bottom = part.box[DOWN]
    }
    rows[rows.length - 1]!.push(part)
  }
  return rows.flatMap((row) =>
    row.sort((a, b) => (rightToLeft ? b.box[RIGHT] - a.box[RIGHT] : a.box[LEFT] - b.box[LEFT])),
  )
}
