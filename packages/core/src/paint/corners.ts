import type { Look } from '../style/look'
import { toPixels } from '../style/parse'

/** Fills `out` with the radii, clockwise from the top left, for a box of this size. Bevels are negative. */
export function cornerRadii(look: Look, width: number, height: number, out: number[]): number[] {
  const side = Math.min(width, height)
  const all = look.borderRadius
  out[0] = toPixels(look.borderTopLeftRadius ?? all, side)
  out[1] = toPixels(look.borderTopRightRadius ?? all, side)
  out[2] = toPixels(look.borderBottomRightRadius ?? all, side)
  out[3] = toPixels(look.borderBottomLeftRadius ?? all, side)
  const sign = look.cornerShape === 'bevel' ? -1 : 1
  for (let corner = 0; corner < 4; corner++)
    out[corner] = sign * Math.max(0, Math.min(out[corner]!, side / 2))
  return out
}

/** Whether a point lies in a box at the origin that has these radii. */
export function insideBox(
  x: number,
  y: number,
  width: number,
  height: number,
  radii: readonly number[],
): boolean {
  if (!(x >= 0 && y >= 0 && x < width && y < height)) return false
  const radius = radii[y < height / 2 ? (x < width / 2 ? 0 : 1) : x < width / 2 ? 3 : 2]!
  const dx = Math.abs(radius) - Math.min(x, width - x)
  const dy = Math.abs(radius) - Math.min(y, height - y)
  return dx <= 0 || dy <= 0 || (radius < 0 ? dx + dy <= -radius : Math.hypot(dx, dy) <= radius)
}
