import { isAlive, steer, toward } from './actors'
import { summon } from './adds'
import { PHASES } from './catalogue'
import { blast, shoot } from './combat'
import { TURN, angleTo } from './geometry'
import { drop } from './inventory'
import { remark } from './speech'
import type { Boss, Fight } from './types'
import { pushOut, world } from './world'

const TAUNTS = ['', 'Containment has failed. Purging.', 'If I burn, this station burns with me.']
/** What it sheds on entering each phase. */
const SPOILS = [[], ['thrusters', 'healthPotion'], ['heart', 'aegis', 'healthPotion']] as const

function fan(fight: Fight, boss: Boss, middle: number, count: number, gap: number, speed: number): void {
  const gun = { speed, damage: 13, range: 1100, color: PHASES[boss.phase]!.color }
  for (let index = 0; index < count; index++)
    shoot(fight, boss, middle + (index - (count - 1) / 2) * gap, gun)
}

/** One volley for each phase. It returns the milliseconds until the next. */
const VOLLEYS: readonly ((fight: Fight, boss: Boss) => number)[] = [
  (fight, boss) => {
    if (boss.volleys % 2) fan(fight, boss, boss.angle, 5, 0.16, 290)
    else fan(fight, boss, boss.volleys, 20, TURN / 20, 190)
    return 950
  },
  (fight, boss) => {
    fan(fight, boss, boss.volleys * 0.19, 4, TURN / 4, 210)
    if (boss.volleys % 12 === 0) fan(fight, boss, boss.angle, 3, 0.14, 360)
    return 170
  },
  (fight, boss) => {
    fan(fight, boss, boss.volleys * -0.17, 5, TURN / 5, 235)
    if (boss.volleys % 14 === 0) fan(fight, boss, boss.angle, 24, TURN / 24, 170)
    return 180
  },
]

function advancePhase(fight: Fight, boss: Boss): void {
  const next = PHASES[boss.phase + 1]
  if (!next || boss.health > boss.maxHealth * next.from) return
  boss.phase++
  boss.immuneMs = 1200
  boss.attackMs = boss.immuneMs
  boss.summonMs = 0
  for (const item of SPOILS[boss.phase]!) drop(fight, boss, 220, item)
  fight.emit('blast', { x: boss.x, y: boss.y, radius: 520, color: next.color })
  fight.emit('phase', { index: boss.phase, name: next.name })
  fight.emit('speech', { speaker: boss, text: TAUNTS[boss.phase]! })
  remark(fight, 'phase')
}

function strike(fight: Fight, boss: Boss, deltaMs: number): void {
  const { cast } = boss
  if (cast) {
    cast.elapsedMs += deltaMs
    if (cast.elapsedMs < cast.durationMs) return
    boss.cast = undefined
    blast(fight, boss, cast, 60)
    return
  }
  boss.castMs -= deltaMs
  if (boss.castMs <= 0) {
    const { x, y } = fight.state.player
    boss.castMs = 6500 - boss.phase * 1500
    boss.cast = {
      x,
      y,
      name: 'Orbital Strike',
      radius: 120 + boss.phase * 20,
      durationMs: 1600,
      elapsedMs: 0,
    }
    remark(fight, 'strike', 0.4)
  }
}

/** The boss drifts over the reactor, and shoots, strikes and summons by its phase. */
export function stepBoss(fight: Fight, deltaMs: number): void {
  const { boss, player, squad, elapsedMs } = fight.state
  if (!isAlive(boss)) return
  advancePhase(fight, boss)
  const reach = 90 + boss.phase * 70
  const goal = {
    x: world.centre.x + Math.sin(elapsedMs / 3100) * reach * 1.3,
    y: world.centre.y + Math.sin(elapsedMs / 2300) * reach * 0.7,
  }
  steer(boss, toward(boss, goal), 90, deltaMs)
  boss.angle = angleTo(boss, player)
  for (const member of squad) pushOut(member, boss)
  strike(fight, boss, deltaMs)
  if (boss.attackMs <= 0) {
    boss.attackMs = VOLLEYS[boss.phase]!(fight, boss)
    boss.volleys++
  }
  boss.summonMs -= deltaMs
  if (boss.summonMs <= 0) {
    boss.summonMs = 8000
    summon(fight)
  }
}
