import type { Texture } from 'pixi.js'
import { RARITY_COLORS, ITEMS, type Arena } from '../simulation'
import { TURN, type Point } from '../simulation/geometry'
import { createRandom } from '../simulation/random'
import type { Art } from './art'
import type { SpriteLayer } from './sprite-layer'

const MOST_PARTICLES = 500

interface Particle extends Point {
  texture: Texture
  angle: number
  speed: number
  /** Its width at birth and at death. */
  from: number
  to: number
  ageMs: number
  lifeMs: number
}

/** Sparks, flashes and shock waves, set off by the fight's events. */
export function createEffects(arena: Arena, art: Art, shake: (strength: number) => void) {
  const random = createRandom(3)
  let particles: Particle[] = []

  function add(texture: Texture, { x, y }: Point, from: number, to: number, lifeMs: number, speed = 0): void {
    if (particles.length >= MOST_PARTICLES) return
    particles.push({ texture, x, y, from, to, lifeMs, speed, angle: random.between(0, TURN), ageMs: 0 })
  }

  function sparks(at: Point, color: string, count: number, speed: number): void {
    for (let index = 0; index < count; index++) {
      add(art.get('bolt', color), at, 30, 8, random.between(220, 560), speed * random.between(0.3, 1))
    }
  }

  function explode(at: Point, color: string, radius: number): void {
    add(art.get('glow', color), at, radius, Math.min(radius * 3, 500), 420)
    add(art.get('ring', color), at, radius / 2, radius * 2.1, 480)
    sparks(at, color, Math.min(radius / 4, 50), 260 + radius * 2)
  }

  const stops = [
    arena.on(
      'fire',
      (shot) => shot.owner.team === 'squad' && add(art.get('glow', shot.color), shot, 60, 30, 90),
    ),
    arena.on('impact', (shot) => sparks(shot, shot.color, 2, 220)),
    arena.on('damage', (hit) => {
      sparks(hit, hit.critical ? '#ffe066' : hit.source.color, hit.critical ? 8 : 3, 420)
      add(art.get('glow'), hit, 30, 64, 130)
      if (hit.target.kind === 'player') shake(hit.absorbed ? 2 : 6)
    }),
    arena.on('kill', ({ victim }) => {
      explode(victim, victim.color, victim.radius * 4)
      shake(victim.radius / 5)
    }),
    arena.on('blast', (blast) => {
      explode(blast, blast.color, blast.radius)
      shake(blast.radius / 40)
    }),
    arena.on('spawn', (actor) => add(art.get('ring', actor.color), actor, 170, 20, 450)),
    arena.on('heal', (heal) => explode(heal, '#3dffa2', 50)),
    arena.on('pickup', (pickup) => sparks(pickup, RARITY_COLORS[ITEMS[pickup.item].rarity], 8, 260)),
    arena.on('reset', () => {
      particles = []
    }),
  ]

  return {
    draw(layer: SpriteLayer, deltaMs: number): void {
      const { player } = arena.state
      if (player.dashMs > 0 && deltaMs > 0) add(art.get('glow', player.color), player, 90, 20, 320)
      for (const particle of particles) particle.ageMs += deltaMs
      particles = particles.filter((particle) => particle.ageMs < particle.lifeMs)
      for (const particle of particles) {
        const left = 1 - particle.ageMs / particle.lifeMs
        const travel = (particle.speed * left * deltaMs) / 1000
        particle.x += Math.cos(particle.angle) * travel
        particle.y += Math.sin(particle.angle) * travel
        const width = particle.to + (particle.from - particle.to) * left * left
        layer.draw(particle.texture, particle, width, left, particle.angle)
      }
    },
    destroy: (): void => stops.forEach((stop) => stop()),
  }
}
