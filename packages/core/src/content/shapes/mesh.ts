import earcut from 'earcut'
import { Mode } from '../../contract/quad'
import type { QuadWriter } from '../../contract/quad-writer'
import { fade } from '../../style/color'
import type { Point } from '../../contract/node'
import { type Vertex, colorAlong } from './outline'

// Edges are smoothed by a fringe, one device pixel wide, that fades to nothing.

export interface Corner extends Point {
  color: number
}

/** Takes one piece of a shape, which is the triangles abc and acd. */
export type AddQuad = (a: Corner, b: Corner, c: Corner, d: Corner) => void

/** A join's point is cut short at this many half widths. */
const MITER_LIMIT = 3

/** Has the GPU draw the pieces. */
export function meshInto(out: QuadWriter): AddQuad {
  return (a, b, c, d) => {
    out.add(Mode.MESH, a.x, a.y, b.x, b.y, a.color).radii(c.x, c.y, d.x, d.y)
    out.color(1, b.color).color(2, c.color).color(3, d.color)
  }
}

const moved = (from: Point, by: Point, distance: number, color: number): Corner => ({
  x: from.x + by.x * distance,
  y: from.y + by.y * distance,
  color,
})

function normal(from: Point, to: Point): Point {
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1
  return { x: (to.y - from.y) / length, y: (from.x - to.x) / length }
}

/** For each vertex, the step that moves both of its edges one unit to the left. */
function miters(outline: readonly Vertex[], closed: boolean): Point[] {
  const count = outline.length
  return outline.map((vertex, index) => {
    if (vertex.left) return vertex.left
    const before = closed || index > 0 ? normal(outline[(index + count - 1) % count]!, vertex) : undefined
    const after = closed || index < count - 1 ? normal(vertex, outline[(index + 1) % count]!) : before!
    const x = ((before ?? after).x + after.x) / 2
    const y = ((before ?? after).y + after.y) / 2
    const length = Math.hypot(x, y)
    const scale = Math.min(1 / length, MITER_LIMIT) / length
    return length < 1e-6 ? after : { x: x * scale, y: y * scale }
  })
}

/** Joins each row of corners to the next with quads. */
function strip(quad: AddQuad, rows: Corner[][], closed: boolean): void {
  for (let index = 0; index < rows.length - (closed ? 0 : 1); index++) {
    const row = rows[index]!
    const next = rows[(index + 1) % rows.length]!
    for (let lane = 1; lane < row.length; lane++)
      quad(row[lane - 1]!, row[lane]!, next[lane]!, next[lane - 1]!)
  }
}

export function paintFill(
  quad: AddQuad,
  outline: readonly Vertex[],
  colors: readonly number[],
  pixel: number,
): void {
  if (outline.length < 3) return
  let area = 0
  outline.forEach((a, index) => {
    const b = outline[(index + 1) % outline.length]!
    area += a.x * b.y - b.x * a.y
  })
  const outwards = (Math.sign(area) * pixel) / 2
  const rows = miters(outline, true).map((miter, index) => {
    const vertex = outline[index]!
    return [
      moved(vertex, miter, -outwards, colorAlong(colors, vertex.along)),
      moved(vertex, miter, outwards, 0),
    ]
  })
  const triangles = earcut(rows.flatMap(([inner]) => [inner!.x, inner!.y]))
  const corner = (at: number): Corner => rows[triangles[at]!]![0]!
  for (let at = 0; at < triangles.length; at += 3)
    quad(corner(at), corner(at + 1), corner(at + 2), corner(at + 2))
  strip(quad, rows, true)
}

export function paintStroke(
  quad: AddQuad,
  outline: readonly Vertex[],
  colors: readonly number[],
  pixel: number,
  { width, closed, round }: { width: number; closed: boolean; round: boolean },
): void {
  if (outline.length < 2 || !(width > 0)) return
  const inner = Math.max(0, width - pixel) / 2
  const colorAt = (vertex: Vertex): number => {
    const color = colorAlong(colors, vertex.along)
    // A line thinner than a pixel is drawn as a fainter one.
    return fade(color, Math.min(1, width / pixel))
  }
  const row = (at: Point, left: Point, right: Point, color: number): Corner[] => [
    moved(at, left, inner + pixel, 0),
    moved(at, left, inner, color),
    moved(at, right, inner, color),
    moved(at, right, inner + pixel, 0),
  ]
  const lefts = miters(outline, closed)
  const opposite = ({ x, y }: Point): Point => ({ x: -x, y: -y })
  const rows = outline.map((vertex, index) =>
    row(vertex, lefts[index]!, opposite(lefts[index]!), colorAt(vertex)),
  )

  function cap(index: number, sign: number): Corner[][] {
    const vertex = outline[index]!
    const left = lefts[index]!
    const ahead = { x: -left.y * sign, y: left.x * sign }
    if (!round) return [row(moved(vertex, ahead, pixel, 0), left, opposite(left), 0)]
    return [1, 2, 3, 4, 5, 6].map((step) => {
      const [cos, sin] = [Math.cos((step * Math.PI) / 12), Math.sin((step * Math.PI) / 12)]
      const side = (way: number): Point => ({
        x: left.x * cos * way + ahead.x * sin,
        y: left.y * cos * way + ahead.y * sin,
      })
      return row(vertex, side(1), side(-1), colorAt(vertex))
    })
  }
  strip(quad, closed ? rows : [...cap(0, -1).reverse(), ...rows, ...cap(outline.length - 1, 1)], closed)
}
