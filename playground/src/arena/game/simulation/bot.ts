import { toward } from './actors'
import { angleTo, distance, offset } from './geometry'
import type { ArenaState, Intent } from './types'

/** A simple player, for tests and demonstrations: it circles the boss with the trigger held, and never aims. */
export function botIntent({ player, boss }: ArenaState): Intent {
  return {
    move: toward(player, offset(boss, angleTo(boss, player) + 0.15, 290)),
    fire: true,
    dash: !!boss.cast && distance(player, boss.cast) < boss.cast.radius,
    nova: distance(player, boss) < 340 && player.sinceHitMs < 100,
    overdrive: player.shield < 20,
    heal: player.health < player.maxHealth / 2,
  }
}
