import { isAlive } from './actors'
import { DIFFICULTIES } from './catalogue'
import { contains, distance, offset, type Point } from './geometry'
import { drop, gearFactor } from './inventory'
import { remark } from './speech'
import type { Actor, ArenaState, Fight, Shot } from './types'
import { world } from './world'

const CRITICAL_CHANCE = 0.14
const REVIVE_MS = 7000
const SHOT_RADIUS = 6
const BOUNTIES = { boss: 5000, sentry: 250, drone: 100, ally: 0, player: 0 }

const foesOf = (state: ArenaState, actor: Actor): readonly Actor[] =>
  actor.team === 'squad' ? state.enemies : state.squad

function award(state: ArenaState, actor: Actor, points: number): void {
  if (actor.team !== 'squad') return
  actor.score += points
  state.score += points
}

function kill(fight: Fight, killer: Actor, victim: Actor): void {
  const { state } = fight
  const score = BOUNTIES[victim.kind]
  killer.kills++
  victim.deaths++
  award(state, killer, score)
  state.enemies = state.enemies.filter(isAlive)
  fight.emit('kill', { killer, victim, score })
  if (victim.kind === 'ally') {
    victim.reviveMs = REVIVE_MS
    remark(fight, 'down')
  } else if (victim.kind === 'drone' || victim.kind === 'sentry') {
    if (fight.random.chance(0.6)) drop(fight, victim, 0)
    if (killer.kind === 'ally') remark(fight, 'kill', 0.25)
  }
}

/** Deals damage, to the shield first. */
export function hurt(fight: Fight, source: Actor, target: Actor, base: number, at: Point = target): void {
  const { state, random } = fight
  if (!isAlive(target) || target.immuneMs > 0) return
  const critical = source.team === 'squad' && random.chance(CRITICAL_CHANCE)
  let scale = random.between(0.9, 1.1) * (critical ? 2 : 1)
  if (source.team === 'enemy') scale *= DIFFICULTIES[state.difficulty].damage
  if (source.kind === 'player') scale *= gearFactor(state, 'module')
  if (target.kind === 'player') scale /= gearFactor(state, 'armour')
  const amount = Math.max(1, Math.round(base * scale))
  const shielded = Math.min(target.shield, amount)
  target.shield -= shielded
  target.health = Math.max(0, target.health - (amount - shielded))
  target.sinceHitMs = 0
  source.damage += amount
  award(state, source, Math.ceil(amount / 5))
  fight.emit('damage', { x: at.x, y: at.y, source, target, amount, critical, absorbed: shielded === amount })
  if (!isAlive(target)) kill(fight, source, target)
}

/** Hurts every foe in a circle. */
export function blast(fight: Fight, source: Actor, area: Point & { radius: number }, damage: number): void {
  fight.emit('blast', { x: area.x, y: area.y, radius: area.radius, color: source.color })
  for (const foe of foesOf(fight.state, source)) {
    if (distance(area, foe) < area.radius + foe.radius) hurt(fight, source, foe, damage)
  }
}

/** Fires one shot from the edge of an actor. */
export function shoot(
  fight: Fight,
  owner: Actor,
  angle: number,
  gun: { speed: number; damage: number; range: number; color?: string; pierces?: boolean },
): void {
  const { speed, damage, range, color = owner.color } = gun
  const pierced = gun.pierces ? [] : undefined
  const shot = {
    ...offset(owner, angle, owner.radius + 8),
    owner,
    angle,
    speed,
    damage,
    range,
    color,
    pierced,
  }
  fight.state.shots.push(shot)
  fight.emit('fire', shot)
}

function fly(fight: Fight, shot: Shot, deltaMs: number): boolean {
  const travel = (shot.speed * deltaMs) / 1000
  shot.x += Math.cos(shot.angle) * travel
  shot.y += Math.sin(shot.angle) * travel
  shot.range -= travel
  if (!contains(world.outline, shot) || world.pillars.some((each) => distance(each, shot) < each.radius)) {
    fight.emit('impact', shot)
    return false
  }
  for (const foe of foesOf(fight.state, shot.owner)) {
    if (!isAlive(foe) || distance(foe, shot) > foe.radius + SHOT_RADIUS || shot.pierced?.includes(foe))
      continue
    if (foe.team === 'squad' && foe.immuneMs > 0) continue
    hurt(fight, shot.owner, foe, shot.damage, shot)
    if (!shot.pierced) return false
    shot.pierced.push(foe)
  }
  return shot.range > 0
}

/** Moves the shots, and removes those that are spent. */
export function stepShots(fight: Fight, deltaMs: number): void {
  fight.state.shots = fight.state.shots.filter((shot) => fly(fight, shot, deltaMs))
}
