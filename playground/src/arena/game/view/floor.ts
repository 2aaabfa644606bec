import type { Texture } from 'pixi.js'
import { TURN, offset, regularPolygon, type Point } from '../simulation/geometry'
import { createRandom } from '../simulation/random'
import type { World, Zone } from '../simulation/world'
import { bake, circle, fill, neon, radial, stroke, trace, type Pen } from './canvas'

/** The colour beyond the floor's edge. */
export const VOID = '#04050c'
const TILE = 46
const CYAN = '#27c8ff'

function tiles(pen: Pen, world: World): void {
  const random = createRandom(7)
  const rowHeight = TILE * Math.sqrt(3)
  for (let column = 0; column * TILE * 1.5 < world.width + TILE; column++) {
    for (let y = column % 2 ? rowHeight / 2 : 0; y < world.height + TILE; y += rowHeight) {
      const at = { x: column * TILE * 1.5, y }
      trace(pen, regularPolygon(at, TILE - 2, 6))
      fill(pen, `hsl(226 42% ${random.between(9, 13)}%)`)
      stroke(pen, '#6f8fff1c', 1)
      if (random.chance(0.07)) {
        trace(pen, regularPolygon(at, TILE - 11, 6))
        fill(pen, '#27c8ff0d')
        stroke(pen, '#27c8ff40', 1.5)
      } else if (random.chance(0.08)) {
        pen.fillStyle = '#00000059'
        for (let slot = -2; slot <= 2; slot++) pen.fillRect(at.x - 17, at.y + slot * 8 - 2, 34, 4)
      }
    }
  }
}

function light(pen: Pen, at: Point, radius: number, color: string): void {
  pen.globalCompositeOperation = 'lighter'
  circle(pen, at, radius)
  fill(pen, radial(pen, at, radius, `${color}48`, `${color}1c`, `${color}08`, `${color}00`))
  pen.globalCompositeOperation = 'source-over'
}

function conduits(pen: Pen, { centre }: World): void {
  for (let index = 0; index < 8; index++) {
    const angle = (index / 8) * TURN + TURN / 16
    const bend = offset(centre, angle, 440)
    const end = offset(bend, Math.round(angle / (TURN / 4)) * (TURN / 4), 700)
    pen.beginPath()
    for (const { x, y } of [offset(centre, angle, 280), bend, end]) pen.lineTo(x, y)
    stroke(pen, '#2a3560', 17)
    stroke(pen, '#060813', 14)
    neon(pen, '#1c8fd6', 2.5)
  }
}

function reactor(pen: Pen, { points, color }: Zone, centre: Point): void {
  trace(pen, points)
  stroke(pen, '#060813', 22)
  fill(pen, radial(pen, centre, 300, '#24104a', '#130f30', '#0e1128'))
  neon(pen, color, 4, 22)
  for (let index = 0; index < 72; index++) {
    const angle = (index / 72) * TURN
    trace(pen, [offset(centre, angle, index % 6 ? 262 : 130), offset(centre, angle, 274)])
    stroke(pen, index % 6 ? `${color}70` : `${color}30`, 2)
  }
  for (let index = 0; index < 6; index++) {
    circle(pen, centre, 226, (index / 6) * TURN + 0.1, ((index + 1) / 6) * TURN - 0.1)
    stroke(pen, `${color}30`, 20)
  }
  for (const radius of [70, 130, 190]) {
    circle(pen, centre, radius)
    stroke(pen, `${color}60`, 1.5)
  }
  light(pen, centre, 620, '#8a3dff')
}

function pad(pen: Pen, { points, color, kind }: Zone): void {
  const mean = (axis: 'x' | 'y'): number => points.reduce((sum, each) => sum + each[axis], 0) / points.length
  const middle = { x: mean('x'), y: mean('y') }
  trace(pen, points)
  stroke(pen, '#060813', 16)
  fill(pen, '#070d18')
  fill(pen, radial(pen, middle, 180, `${color}48`, `${color}14`))
  neon(pen, color, 2.5)
  if (kind === 'repair') {
    pen.beginPath()
    pen.rect(middle.x - 42, middle.y - 13, 84, 26)
    pen.rect(middle.x - 13, middle.y - 42, 26, 84)
    fill(pen, `${color}a0`)
  } else {
    for (const radius of [14, 34, 54]) {
      circle(pen, middle, radius)
      stroke(pen, `${color}40`, 2)
    }
  }
  light(pen, middle, 280, color)
}

function pillar(pen: Pen, at: Point & { radius: number }): void {
  light(pen, at, 320, CYAN)
  const shadow = { x: at.x + 8, y: at.y + 16 }
  circle(pen, shadow, 80)
  fill(pen, radial(pen, shadow, 80, '#000', '#000000b0', '#00000000'))
  trace(pen, regularPolygon(at, at.radius + 4, 8, TURN / 16))
  fill(pen, radial(pen, { x: at.x - 30, y: at.y - 40 }, 110, '#4d6399', '#1a2344', '#0b1024'))
  stroke(pen, '#6a84c4', 1.5)
  trace(pen, regularPolygon(at, at.radius - 13, 8, TURN / 16))
  fill(pen, '#081226')
  neon(pen, CYAN, 3)
  circle(pen, at, 24)
  fill(pen, radial(pen, at, 24, '#fff', CYAN, `${CYAN}00`))
}

/** The whole floor with its lighting, as one texture. */
export function bakeFloor(world: World): Texture {
  return bake(world.width, world.height, 1, (pen) => {
    pen.fillStyle = VOID
    pen.fillRect(0, 0, world.width, world.height)
    pen.save()
    trace(pen, world.outline)
    stroke(pen, '#0a0e1f', 150)
    pen.setLineDash([90, 10])
    stroke(pen, '#182142', 84)
    pen.setLineDash([26, 174])
    stroke(pen, '#ffb23e', 46)
    pen.setLineDash([])
    stroke(pen, '#0a0e1f', 36)
    fill(pen, '#05070f')
    pen.clip()
    tiles(pen, world)
    conduits(pen, world)
    trace(pen, world.outline)
    fill(pen, radial(pen, world.centre, 1150, '#00000000', '#00000010', '#000000a0'))
    for (const zone of world.zones) {
      if (zone.kind === 'reactor') reactor(pen, zone, world.centre)
      else pad(pen, zone)
    }
    for (const each of world.pillars) pillar(pen, each)
    pen.restore()
    trace(pen, world.outline)
    neon(pen, CYAN, 5, 36)
  })
}
