import type { Container } from 'pixi.js'
import type { ArenaState, Point, World } from '../simulation'
import { distance } from '../simulation/geometry'

/** The world's area on screen, in square units, whatever the screen's size or shape. */
const VISIBLE_AREA = 1440 * 810

/** Keeps a view of `span` inside `size`, or centres it when it cannot fit. */
const within = (centre: number, span: number, size: number): number =>
  span >= size ? size / 2 : Math.min(Math.max(centre, span / 2), size - span / 2)

/** Follows the player, leaning toward the boss. */
export class Camera {
  /** Multiplies every shake; 0 turns them off. */
  shakeScale = 1
  private focus: Point | undefined
  private tremor = 0

  shake(strength: number): void {
    this.tremor = Math.max(this.tremor, strength)
  }

  /** Makes the next frame jump to its subject. */
  cut(): void {
    this.focus = undefined
  }

  /** Moves and scales the container that holds the world. */
  frame(
    view: Container,
    screen: { width: number; height: number },
    world: World,
    state: ArenaState,
    deltaMs: number,
  ): void {
    const { player, boss } = state
    const lean = Math.min(0.45, 170 / distance(player, boss))
    const goal = { x: player.x + (boss.x - player.x) * lean, y: player.y + (boss.y - player.y) * lean }
    this.focus ??= goal
    const { focus } = this
    const ease = 1 - Math.exp(-deltaMs / 160)
    focus.x += (goal.x - focus.x) * ease
    focus.y += (goal.y - focus.y) * ease
    this.tremor *= Math.exp(-deltaMs / 110)

    const zoom = Math.sqrt((screen.width * screen.height) / VISIBLE_AREA) || 1
    const shake = this.tremor * this.shakeScale
    view.scale.set(zoom)
    view.position.set(
      screen.width / 2 -
        within(focus.x, screen.width / zoom, world.width) * zoom +
        Math.sin(this.tremor * 40) * shake,
      screen.height / 2 -
        within(focus.y, screen.height / zoom, world.height) * zoom +
        Math.cos(this.tremor * 53) * shake,
    )
  }
}
