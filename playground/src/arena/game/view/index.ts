import { Container, Sprite, type Application } from 'pixi.js'
import { ITEMS, RARITY_COLORS, type Actor, type Arena, type Point } from '../simulation'
import { createActors } from './actors'
import { Art } from './art'
import { Camera } from './camera'
import { createEffects } from './effects'
import { VOID, bakeFloor } from './floor'
import { SpriteLayer } from './sprite-layer'

/** The picture of a fight. */
export interface ArenaView {
  /** The world. Its local coordinates are the simulation's, and the camera moves it. */
  readonly container: Container
  /** The baked floor, the size of the world: the image for a minimap. */
  readonly floor: Sprite
  /** Set `shakeScale` to 0 to hold the picture still. */
  readonly camera: { shakeScale: number }
  /** The upright container centred on an actor, for a nameplate. An enemy's is destroyed when it dies. */
  containerOf(actor: Actor): Container
  /** From the world to the screen's CSS pixels. */
  toScreen(point: Point): Point
  /** From the screen's CSS pixels to the world. */
  toWorld(point: Point): Point
  /** Shows the present state. Pass 0 while paused. */
  update(deltaMs: number): void
  destroy(): void
}

/** Draws a fight at the bottom of an application's stage. */
export function createArenaView(app: Application, arena: Arena): ArenaView {
  const art = new Art()
  const camera = new Camera()
  const floor = new Sprite(bakeFloor(arena.world))
  const under = new SpriteLayer('normal')
  const actors = createActors(art)
  const over = new SpriteLayer('add')
  const effects = createEffects(arena, art, (strength) => camera.shake(strength))
  const container = new Container({ label: 'arena', children: [floor, under.view, actors.view, over.view] })
  const stopCutting = arena.on('reset', () => camera.cut())
  let timeMs = 0

  function update(deltaMs: number): void {
    const { state, world } = arena
    const { cast } = state.boss
    timeMs += deltaMs
    if (cast) {
      const ring = art.get('ring', '#ff3355')
      under.draw(ring, cast, cast.radius * 2.1, 0.8 + Math.sin(timeMs / 70) * 0.2)
      under.draw(ring, cast, (cast.radius * 2.1 * cast.elapsedMs) / cast.durationMs)
    }
    for (const pickup of state.pickups) {
      const color = RARITY_COLORS[ITEMS[pickup.item].rarity]
      under.draw(art.get('glow', color), pickup, 90, 0.4)
      under.draw(art.get('gem', color), pickup).y += Math.sin(timeMs / 260 + pickup.id) * 4
    }
    actors.draw(state, under, over, timeMs)
    for (const shot of state.shots) {
      const texture = art.get(shot.owner.team === 'squad' ? 'bolt' : 'orb', shot.color)
      over.draw(texture, shot, undefined, Math.min(1, shot.range / 80), shot.angle).scale.x *= shot.pierced
        ? 3
        : 1
    }
    effects.draw(over, deltaMs)
    under.finish()
    over.finish()
    camera.frame(container, app.screen, world, state, deltaMs)
  }

  app.renderer.background.color = VOID
  app.stage.addChildAt(container, 0)
  update(0)

  return {
    container,
    floor,
    camera,
    containerOf: actors.containerOf,
    toScreen: (point) => container.toGlobal(point),
    toWorld: (point) => container.toLocal(point),
    update,
    destroy() {
      stopCutting()
      effects.destroy()
      floor.destroy(true)
      container.destroy({ children: true })
      art.destroy()
    },
  }
}
