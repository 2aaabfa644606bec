import { TURN, angleTo, contains, distance, offset, regularPolygon, type Point } from './geometry'

/** A marked part of the floor. A repair bay heals the squad, and coolant slows it. */
export interface Zone {
  readonly name: string
  readonly kind: 'reactor' | 'repair' | 'coolant'
  readonly color: string
  readonly points: readonly Point[]
}

/** The fixed geography. */
export interface World {
  readonly width: number
  readonly height: number
  readonly centre: Point
  /** The wall around the floor. */
  readonly outline: readonly Point[]
  readonly zones: readonly Zone[]
  /** Cover: they stop bodies and shots. */
  readonly pillars: readonly (Point & { readonly radius: number })[]
}

const WIDTH = 2048
const HEIGHT = 1536
const WALL = 110
const CORNER = 300
const centre = { x: WIDTH / 2, y: HEIGHT / 2 }

const polygon = (...corners: [number, number][]): Point[] => corners.map(([x, y]) => ({ x, y }))
const square = (x: number, y: number, side: number): Point[] =>
  polygon([x, y], [x + side, y], [x + side, y + side], [x, y + side])

/** The arena. */
export const world: World = {
  width: WIDTH,
  height: HEIGHT,
  centre,
  outline: polygon(
    [WALL + CORNER, WALL],
    [WIDTH - WALL - CORNER, WALL],
    [WIDTH - WALL, WALL + CORNER],
    [WIDTH - WALL, HEIGHT - WALL - CORNER],
    [WIDTH - WALL - CORNER, HEIGHT - WALL],
    [WALL + CORNER, HEIGHT - WALL],
    [WALL, HEIGHT - WALL - CORNER],
    [WALL, WALL + CORNER],
  ),
  zones: [
    {
      name: 'Reactor',
      kind: 'reactor',
      color: '#b04dff',
      points: regularPolygon(centre, 300, 12, TURN / 24),
    },
    { name: 'West repair bay', kind: 'repair', color: '#3dffa2', points: square(250, 678, 180) },
    { name: 'East repair bay', kind: 'repair', color: '#3dffa2', points: square(1618, 678, 180) },
    {
      name: 'North coolant pool',
      kind: 'coolant',
      color: '#2fa8ff',
      points: polygon([480, 210], [780, 210], [780, 290], [560, 390], [400, 290]),
    },
    {
      name: 'South coolant pool',
      kind: 'coolant',
      color: '#2fa8ff',
      points: polygon([1568, 1326], [1268, 1326], [1268, 1246], [1488, 1146], [1648, 1246]),
    },
  ],
  pillars: polygon([574, 538], [1474, 538], [574, 998], [1474, 998]).map((at) => ({ ...at, radius: 44 })),
}

/** The zone in which a point lies. */
export const zoneAt = (point: Point): Zone | undefined =>
  world.zones.find((zone) => contains(zone.points, point))

/** Moves a round body out of a round obstacle. */
export function pushOut(body: Point & { radius: number }, obstacle: Point & { radius: number }): void {
  const gap = body.radius + obstacle.radius
  if (distance(body, obstacle) < gap) Object.assign(body, offset(obstacle, angleTo(obstacle, body), gap))
}

/** Moves a round body out of the pillars and back inside the wall. */
export function confine(body: Point & { radius: number }): void {
  for (const pillar of world.pillars) pushOut(body, pillar)
  world.outline.forEach((corner, index) => {
    const inward = angleTo(corner, world.outline[(index + 1) % world.outline.length]!) + TURN / 4
    const depth = (body.x - corner.x) * Math.cos(inward) + (body.y - corner.y) * Math.sin(inward)
    if (depth < body.radius) Object.assign(body, offset(body, inward, body.radius - depth))
  })
}
