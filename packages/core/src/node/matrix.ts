import type { Rect } from '@solid-hud/nav'
import type { Point } from '../contract/node'

/** Maps (x, y) to (ax + cy + e, bx + dy + f). A new one changes nothing. */
export class Matrix {
  a = 1
  b = 0
  c = 0
  d = 1
  e = 0
  f = 0
}

export const IDENTITY: Readonly<Matrix> = new Matrix()

/** Sets `out` to the matrix that applies `inner`, then moves by `dx` and `dy`, then applies `outer`. */
export function compose(out: Matrix, outer: Matrix, dx: number, dy: number, inner: Matrix): void {
  const x = inner.e + dx
  const y = inner.f + dy
  out.a = outer.a * inner.a + outer.c * inner.b
  out.b = outer.b * inner.a + outer.d * inner.b
  out.c = outer.a * inner.c + outer.c * inner.d
  out.d = outer.b * inner.c + outer.d * inner.d
  out.e = outer.a * x + outer.c * y + outer.e
  out.f = outer.b * x + outer.d * y + outer.f
}

export function toScreen(m: Matrix, x: number, y: number): Point {
  return { x: m.a * x + m.c * y + m.e, y: m.b * x + m.d * y + m.f }
}

/** Writes into `out`. A matrix that flattens the plane gives no finite point. */
export function toLocal(m: Matrix, x: number, y: number, out: Point): Point {
  const determinant = m.a * m.d - m.b * m.c
  out.x = (m.d * (x - m.e) - m.c * (y - m.f)) / determinant
  out.y = (m.a * (y - m.f) - m.b * (x - m.e)) / determinant
  return out
}

/** The upright box around a rectangle once it is transformed. */
export function boundsOf(m: Matrix, x: number, y: number, width: number, height: number): Rect {
  return {
    x: m.a * x + m.c * y + m.e + Math.min(0, m.a * width) + Math.min(0, m.c * height),
    y: m.b * x + m.d * y + m.f + Math.min(0, m.b * width) + Math.min(0, m.d * height),
    width: Math.abs(m.a * width) + Math.abs(m.c * height),
    height: Math.abs(m.b * width) + Math.abs(m.d * height),
  }
}
