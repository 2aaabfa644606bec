import type { Texture } from 'pixi.js'
import { TURN, regularPolygon } from '../simulation/geometry'
import { bakeCentred, circle, fill, neon, radial, stroke, trace, type Pen } from './canvas'

const ORIGIN = { x: 0, y: 0 }

/** Traces a shape that faces right, from the x and y of each corner of one half. */
function mirrored(pen: Pen, ...half: number[]): void {
  const points = half.flatMap((x, index) => (index % 2 ? [] : [{ x, y: half[index + 1]! }]))
  trace(pen, [...points, ...points.map(({ x, y }) => ({ x, y: -y })).reverse()])
}

function orb(pen: Pen, radius: number, color: string, x = 0): void {
  circle(pen, { x, y: 0 }, radius)
  fill(pen, radial(pen, { x, y: 0 }, radius, '#fff', color, `${color}00`))
}

function around(pen: Pen, count: number, draw: () => void): void {
  for (let index = 0; index < count; index++) {
    draw()
    pen.rotate(TURN / count)
  }
}

const armour = (pen: Pen, radius: number): CanvasGradient =>
  radial(pen, ORIGIN, radius, '#0d0a1c', '#221a3c', '#54477e', '#171129')

function craft(pen: Pen, color: string): void {
  mirrored(pen, 8, 6, -4, 15, 12, 20, -10, 25, -22, 20, -14, 8)
  fill(pen, '#18264a')
  neon(pen, color, 2)
  mirrored(pen, 31, 0, 12, 7, -12, 10, -20, 6, -17, 0)
  fill(pen, radial(pen, { x: 12, y: -4 }, 40, '#ffffff', '#a9bde0', '#4a5f8f'))
  stroke(pen, '#0a1226', 1)
  mirrored(pen, 16, 0, 5, 4, -6, 3)
  fill(pen, '#0a1226')
  orb(pen, 7, color, 3)
}

const DRAWINGS = {
  player: [84, craft],
  ally: [
    76,
    (pen, color) => {
      pen.scale(0.85, 0.85)
      craft(pen, color)
    },
  ],
  drone: [
    68,
    (pen, color) => {
      mirrored(pen, 8, 0, 8, 6, 23, 9, 2, 18, -19, 16, -9, 7, -17, 0)
      fill(pen, '#2c0f24')
      neon(pen, color, 2)
      orb(pen, 11, color)
    },
  ],
  sentry: [
    84,
    (pen, color) => {
      mirrored(pen, 34, 4, 10, 6)
      fill(pen, '#8d7f9f')
      trace(pen, regularPolygon(ORIGIN, 24, 6, TURN / 12))
      fill(pen, armour(pen, 28))
      neon(pen, color, 2.2)
      orb(pen, 14, color)
    },
  ],
  boss: [
    200,
    (pen, color) => {
      around(pen, 8, () => {
        mirrored(pen, 84, 9, 70, 26, 40, 15)
        fill(pen, armour(pen, 92))
        stroke(pen, '#9483c9', 1.2)
        mirrored(pen, 75, 0, 56, 0)
        neon(pen, color, 4)
      })
      circle(pen, ORIGIN, 44)
      fill(pen, '#0b0616')
      neon(pen, color, 4, 30)
      around(pen, 3, () => {
        circle(pen, ORIGIN, 33, 0.3, 1.8)
        stroke(pen, color, 3)
      })
      orb(pen, 34, color, 4)
    },
  ],
  blades: [
    300,
    (pen, color) =>
      around(pen, 6, () => {
        const corners = [
          [88, -30],
          [112, -24],
          [138, 34],
          [108, 10],
          [92, 14],
        ] as const
        trace(
          pen,
          corners.map(([x, y]) => ({ x, y })),
        )
        fill(pen, armour(pen, 160))
        neon(pen, color, 2.2, 20)
        circle(pen, ORIGIN, 97, 0.24, 0.64)
        neon(pen, color, 2)
      }),
  ],
  orb: [
    44,
    (pen, color) => {
      circle(pen, ORIGIN, 22)
      fill(pen, radial(pen, ORIGIN, 22, color, `${color}50`, `${color}00`))
      circle(pen, ORIGIN, 7.5)
      fill(pen, radial(pen, ORIGIN, 7.5, '#fff', '#fff', color))
    },
  ],
  bolt: [
    64,
    (pen, color) => {
      mirrored(pen, 22, 0, 14, 3, -26, 0)
      neon(pen, color, 3, 18)
      fill(pen, '#fff')
    },
  ],
  gem: [
    56,
    (pen, color) => {
      mirrored(pen, 10, 0, 0, 14, -10, 0)
      fill(pen, `${color}60`)
      neon(pen, color, 2, 22)
      orb(pen, 7, color)
    },
  ],
  glow: [
    64,
    (pen, color) => {
      circle(pen, ORIGIN, 32)
      fill(pen, radial(pen, ORIGIN, 32, color, `${color}70`, `${color}20`, `${color}00`))
    },
  ],
  ring: [
    256,
    (pen, color) => {
      circle(pen, ORIGIN, 122)
      fill(pen, radial(pen, ORIGIN, 122, `${color}00`, `${color}08`, `${color}14`, `${color}58`))
      neon(pen, color, 2.5, 8)
    },
  ],
} satisfies Record<string, [size: number, draw: (pen: Pen, color: string) => void]>

/** The name of a picture. */
export type Drawing = keyof typeof DRAWINGS

/** Pictures in any colour, each baked on first use. It owns their textures. */
export class Art {
  private readonly textures = new Map<string, Texture>()

  /** `color` is six hexadecimal digits after a hash. White suits a sprite that is tinted. */
  get(name: Drawing, color = '#ffffff'): Texture {
    const [size, draw] = DRAWINGS[name]
    const texture = this.textures.get(name + color) ?? bakeCentred(size, (pen) => draw(pen, color))
    this.textures.set(name + color, texture)
    return texture
  }

  destroy(): void {
    for (const texture of this.textures.values()) texture.destroy(true)
    this.textures.clear()
  }
}
