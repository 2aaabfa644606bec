import { createActor, isAlive, steer, toward } from './actors'
import { hurt, shoot } from './combat'
import { TURN, angleTo, distance, nearest, offset } from './geometry'
import { remark } from './speech'
import type { Fight } from './types'
import { confine, pushOut } from './world'

const MOST_ENEMIES = 14
const SENTRY_GUN = { speed: 330, damage: 12, range: 800 }

/** Warps in a wave around the boss. Later phases bring more, and more sentries. */
export function summon(fight: Fight): void {
  const { state, random } = fight
  const { boss } = state
  for (let index = 0; index < 4 + boss.phase && state.enemies.length < MOST_ENEMIES; index++) {
    const at = offset(boss, random.between(0, TURN), random.between(480, 620))
    const add = createActor(fight.nextId(), index <= boss.phase ? 'sentry' : 'drone', at, state.difficulty)
    confine(add)
    state.enemies.push(add)
    fight.emit('spawn', add)
  }
  remark(fight, 'adds', 0.4)
}

/** Drones ram the nearest of the squad; sentries circle it and shoot. */
export function stepAdds(fight: Fight, deltaMs: number): void {
  const { enemies, squad, boss } = fight.state
  const standing = squad.filter(isAlive)
  for (const add of enemies) {
    const target = nearest(add, standing)
    if (add === boss || !target) continue
    add.angle = angleTo(add, target)
    for (const other of enemies) if (other !== add) pushOut(add, other)
    const isDrone = add.kind === 'drone'
    const goal = offset(target, add.angle + TURN / 2 + 0.3, isDrone ? target.radius + add.radius : 320)
    steer(add, toward(add, goal), isDrone ? 175 : 110, deltaMs)
    if (add.attackMs > 0) continue
    if (!isDrone) {
      add.attackMs = 1400
      shoot(fight, add, add.angle, SENTRY_GUN)
    } else if (distance(add, target) < add.radius + target.radius + 16) {
      add.attackMs = 800
      hurt(fight, add, target, 12)
    }
  }
}
