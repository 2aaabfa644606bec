import { isAlive, steer, toward } from './actors'
import { shoot } from './combat'
import { angleTo, distance, nearest, offset } from './geometry'
import { remark } from './speech'
import type { Actor, Fight } from './types'

const GUN = { speed: 900, damage: 16, range: 700 }
/** Each ally's place around the boss, in radians from the player's. */
const FLANKS = [0.85, -0.8, -1.6]

function recover(fight: Fight, ally: Actor, deltaMs: number): void {
  ally.reviveMs = Math.max(0, ally.reviveMs - deltaMs)
  if (ally.reviveMs > 0) return
  ally.health = ally.maxHealth
  ally.immuneMs = 1500
  remark(fight, 'revive', 0.5)
  fight.emit('spawn', ally)
}

/** The allies flank the boss, step out of its strikes, and shoot what is nearest. */
export function stepAllies(fight: Fight, deltaMs: number): void {
  const { state, random } = fight
  const { boss, player } = state
  state.allies.forEach((ally, index) => {
    if (!isAlive(ally)) return recover(fight, ally, deltaMs)
    const sway = Math.sin(state.elapsedMs / 1100 + index * 2)
    const { cast } = boss
    const goal =
      cast && distance(ally, cast) < cast.radius + 50
        ? offset(cast, angleTo(cast, ally), cast.radius + 60)
        : offset(boss, angleTo(boss, player) + FLANKS[index]! + sway * 0.2, 320 + sway * 40)
    steer(ally, toward(ally, goal), 200, deltaMs)
    const target = nearest(ally, state.enemies)
    if (!target) return
    ally.angle = angleTo(ally, target)
    if (ally.attackMs > 0) return
    ally.attackMs = random.between(300, 520)
    shoot(fight, ally, ally.angle + random.between(-0.07, 0.07), GUN)
  })
}
