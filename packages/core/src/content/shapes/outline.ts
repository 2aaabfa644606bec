import { clamp } from '@solid-hud/nav/common'
import { mixPacked, packColor } from '../../style/color'

/** A corner or a control point, in the node's own pixels. */
export type ShapePoint = readonly [x: number, y: number]

/** What a `Shape` draws. Angles are degrees, clockwise from the top. */
export type ShapeGeometry =
  | Through<'line' | 'polygon', readonly ShapePoint[]>
  | Through<'triangle' | 'quadratic', readonly [ShapePoint, ShapePoint, ShapePoint]>
  | Through<'cubic', readonly [ShapePoint, ShapePoint, ShapePoint, ShapePoint]>
  | Round<'circle'>
  | Arc

type Kind<Type> = {
  /** `line`, `polygon`, `triangle`, `quadratic`, `cubic`, `circle` or `arc`. */
  type: Type
}

type Through<Type, Points> = Kind<Type> & {
  /** The corners, or a curve's ends with its control points between them, each as `[x, y]`. */
  points: Points
}

type Round<Type> = Kind<Type> & {
  /** Of a circle or an arc, in pixels. */
  radius: number
  /** The middle of a circle or an arc. Without it, the shape touches the top and the left. */
  center?: ShapePoint | undefined
}

type Arc = Round<'arc'> & {
  /** Where an arc starts, in degrees clockwise from the top. */
  start: number
  /** Where an arc ends, in degrees clockwise from the top. */
  end: number
}

/** The most points in one shape. */
export const MAX_POINTS = 10_000
const MIN_CURVE_STEPS = 4
const MAX_CURVE_STEPS = 512
const CLOSED_TYPES = new Set(['polygon', 'triangle', 'circle'])
/** How many points each type needs; 0 for any number. */
const POINT_COUNTS: Record<string, number> = { triangle: 3, quadratic: 3, cubic: 4, line: 0, polygon: 0 }

/** A point of an outline, with its place among the shape's colours, from 0 to 1. */
export interface Vertex {
  x: number
  y: number
  along: number
  /** At an end of an arc, the way to the left, which its last straight piece only comes near. */
  left?: { x: number; y: number }
}

export function checkGeometry(shape: ShapeGeometry): void {
  let values: unknown[]
  if (shape.type === 'circle' || shape.type === 'arc') {
    values = [
      shape.radius,
      ...(shape.center ?? []),
      ...(shape.type === 'arc' ? [shape.start, shape.end] : []),
    ]
  } else {
    const count = POINT_COUNTS[shape.type]
    if (count === undefined)
      throw new Error(`type must be circle, arc, ${Object.keys(POINT_COUNTS).join(', ')}`)
    if (!Array.isArray(shape.points) || (count && shape.points.length !== count))
      throw new Error(`a ${shape.type} needs ${count || 'a list of'} points`)
    if (shape.points.length > MAX_POINTS) throw new Error(`it may have at most ${MAX_POINTS} points`)
    values = shape.points.flatMap((point: ShapePoint) => [point[0], point[1]])
  }
  if (!values.every(Number.isFinite)) throw new Error('its coordinates must be finite numbers')
}

export const isClosed = (shape: ShapeGeometry): boolean =>
  CLOSED_TYPES.has(shape.type) || (shape.type === 'arc' && Math.abs(shape.end - shape.start) >= 360)

function sample(steps: number, at: (time: number) => ShapePoint): Vertex[] {
  const count = clamp(Math.ceil(steps), MIN_CURVE_STEPS, MAX_CURVE_STEPS)
  return Array.from({ length: count + 1 }, (_, step) => {
    const [x, y] = at(step / count)
    return { x, y, along: step / count }
  })
}

function bezier(points: readonly ShapePoint[], time: number): ShapePoint {
  if (points.length === 1) return points[0]!
  const mix = (index: number, axis: 0 | 1): number =>
    points[index]![axis] * (1 - time) + points[index + 1]![axis] * time
  return bezier(
    points.slice(1).map((_, index) => [mix(index, 0), mix(index, 1)]),
    time,
  )
}

/** A shape as straight pieces that are fine enough for `density`. A filled arc is a slice, so it gains its centre. */
export function outlineOf(shape: ShapeGeometry, density: number, filled: boolean): Vertex[] {
  let vertices: Vertex[]
  if (shape.type === 'circle' || shape.type === 'arc') {
    const radius = Math.max(0, shape.radius)
    const [x, y] = shape.center ?? [radius, radius]
    const [start, end] = shape.type === 'arc' ? [shape.start, shape.end] : [0, 360]
    const turn = (clamp(end - start, -360, 360) * Math.PI) / 180
    vertices = sample(Math.abs(turn) * Math.sqrt(radius * density) * 1.2, (time) => {
      const angle = (start * Math.PI) / 180 + turn * time
      return [x + Math.sin(angle) * radius, y - Math.cos(angle) * radius]
    })
    if (!filled && !isClosed(shape) && radius) {
      const scale = Math.sign(turn) / radius
      for (const tip of [vertices[0]!, vertices[vertices.length - 1]!])
        tip.left = { x: (tip.x - x) * scale, y: (tip.y - y) * scale }
    }
    if (filled && !isClosed(shape)) vertices.push({ x, y, along: 0.5 })
  } else if (shape.type === 'quadratic' || shape.type === 'cubic') {
    const { points } = shape
    const reach = Math.max(...points.map(([x, y]) => Math.hypot(x - points[0][0], y - points[0][1])))
    vertices = sample(Math.sqrt(reach * density) * 3, (time) => bezier(points, time))
  } else vertices = shape.points.map(([x, y], index, all) => ({ x, y, along: index / (all.length - 1 || 1) }))

  const apart = (a: Vertex, b: Vertex | undefined): boolean => !b || Math.hypot(a.x - b.x, a.y - b.y) > 1e-4
  vertices = vertices.filter((vertex, index) => apart(vertex, vertices[index - 1]))
  if (
    (filled || isClosed(shape)) &&
    vertices.length > 1 &&
    !apart(vertices[0]!, vertices[vertices.length - 1])
  )
    vertices.pop()
  return vertices
}

/** The colour at a place among evenly spread colours. */
export function colorAlong(colors: readonly number[], along: number): number {
  const place = along * (colors.length - 1)
  const index = Math.floor(place)
  return index === place
    ? colors[index]!
    : packColor(...mixPacked(colors[index]!, colors[index + 1]!, place - index))
}

/** Whether a point is inside a closed outline. */
export function encloses(outline: readonly Vertex[], x: number, y: number): boolean {
  let inside = false
  outline.forEach((a, index) => {
    const b = outline[(index + 1) % outline.length]!
    if (a.y > y !== b.y > y && x < a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y)) inside = !inside
  })
  return inside
}

/** Whether a point is within `reach` of an outline. */
export function isNear(
  outline: readonly Vertex[],
  closed: boolean,
  x: number,
  y: number,
  reach: number,
): boolean {
  return outline.some((a, index) => {
    const b = outline[index + 1] ?? (closed ? outline[0]! : a)
    const [dx, dy] = [b.x - a.x, b.y - a.y]
    const time = clamp(((x - a.x) * dx + (y - a.y) * dy) / (dx * dx + dy * dy), 0, 1)
    return Math.hypot(a.x + dx * time - x, a.y + dy * time - y) <= reach
  })
}
