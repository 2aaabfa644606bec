import { Container, Sprite } from 'pixi.js'
import { PHASES, type Actor, type ArenaState } from '../simulation'
import { offset } from '../simulation/geometry'
import type { Art } from './art'
import type { SpriteLayer } from './sprite-layer'

const FLASH_MS = 110

/** One upright container for each actor, which lasts for as long as the actor is in the state. */
export function createActors(art: Art) {
  const view = new Container()
  const bodies = new Map<Actor, Container<Sprite>>()

  function containerOf(actor: Actor): Container<Sprite> {
    const known = bodies.get(actor)
    if (known) return known
    const body = view.addChild(new Container<Sprite>({ label: actor.name, x: actor.x, y: actor.y }))
    body.addChild(new Sprite({ anchor: 0.5 }))
    bodies.set(actor, body)
    return body
  }

  function draw(state: ArenaState, under: SpriteLayer, over: SpriteLayer, timeMs: number): void {
    const { boss, player } = state
    const present = [...state.enemies, ...state.squad]
    for (const [actor, body] of bodies) {
      if (present.includes(actor)) continue
      body.destroy({ children: true })
      bodies.delete(actor)
    }
    for (const actor of present) {
      const color = actor === boss ? PHASES[boss.phase]!.color : actor.color
      const body = containerOf(actor)
      const hull = body.children[0]!
      body.position.copyFrom(actor)
      hull.texture = art.get(actor.kind, color)
      hull.rotation = actor.angle
      hull.alpha = actor.health > 0 ? 1 : 0.25
      if (actor.health <= 0) continue

      const glow = art.get('glow', color)
      const flash = Math.max(0, 1 - actor.sinceHitMs / FLASH_MS)
      under.draw(glow, actor, actor.radius * (actor === boss ? 5 : 7), 0.45)
      if (flash) over.draw(hull.texture, actor, undefined, flash * (actor === boss ? 0.3 : 1), actor.angle)
      if (actor === boss) {
        under.draw(art.get('blades', color), actor, undefined, 1, (timeMs / 2200) * (1 + boss.phase))
        over.draw(glow, actor, 130 + Math.sin(timeMs / 180) * 20, 0.7)
      } else if (actor.team === 'squad') {
        const thrust = 34 + Math.hypot(actor.velocity.x, actor.velocity.y) / 16 + Math.sin(timeMs / 30) * 4
        over.draw(glow, offset(actor, actor.angle, -actor.radius - 4), thrust, 1, actor.angle).scale.y /= 2
      }
      const shielding = actor.immuneMs > 0 ? 0.8 : (actor.shield / (actor.maxShield || 1)) * 0.3 + flash * 0.5
      if (actor.immuneMs > 0 || actor.shield > 0) {
        over.draw(art.get('ring', color), actor, actor.radius * 3.8, shielding)
      }
    }
    if (player.overdriveMs > 0) over.draw(art.get('glow', '#ffe066'), player, 150, 0.5)
  }

  return { view, containerOf, draw }
}
