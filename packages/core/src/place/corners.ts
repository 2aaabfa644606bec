import { clamp } from '@solid-hud/nav/common'
import { type Look, type Measure, toPixels } from '../node/look'

const TOP_LEFT = 0
const TOP_RIGHT = 1
const BOTTOM_RIGHT = 2
const BOTTOM_LEFT = 3

function radiusOf(look: Readonly<Look>, corner: number, own: Measure | undefined, side: number): number {
  const all = look.borderRadius
  const radius = clamp(toPixels(own ?? (typeof all === 'object' ? all[corner]! : all), side), 0, side / 2)
  return look.cornerShape === 'bevel' ? -radius : radius
}

/** Fills `out` with the radii, clockwise from the top left, for a box of this size. Bevels are negative. */
export function cornerRadii(look: Readonly<Look>, width: number, height: number, out: number[]): number[] {
  const side = Math.min(width, height)
  out[TOP_LEFT] = radiusOf(look, TOP_LEFT, look.borderTopLeftRadius, side)
  out[TOP_RIGHT] = radiusOf(look, TOP_RIGHT, look.borderTopRightRadius, side)
  out[BOTTOM_RIGHT] = radiusOf(look, BOTTOM_RIGHT, look.borderBottomRightRadius, side)
  out[BOTTOM_LEFT] = radiusOf(look, BOTTOM_LEFT, look.borderBottomLeftRadius, side)
  return out
}

function nearestCorner(isLeft: boolean, isTop: boolean): number {
  if (isTop) return isLeft ? TOP_LEFT : TOP_RIGHT
  return isLeft ? BOTTOM_LEFT : BOTTOM_RIGHT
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
  const radius = radii[nearestCorner(x < width / 2, y < height / 2)]!
  const dx = Math.abs(radius) - Math.min(x, width - x)
  const dy = Math.abs(radius) - Math.min(y, height - y)
  return dx <= 0 || dy <= 0 || (radius < 0 ? dx + dy <= -radius : Math.hypot(dx, dy) <= radius)
}
