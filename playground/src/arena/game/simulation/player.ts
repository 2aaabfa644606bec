import { steer } from './actors'
import { ABILITIES, type AbilityId } from './catalogue'
import { blast, shoot } from './combat'
import { angleTo, distance, nearest, offset, type Point } from './geometry'
import { gearFactor, useItem } from './inventory'
import type { Fight, Intent, Player } from './types'

const SPEED = 290
const DASH = { speed: 1050, durationMs: 190 }
const NOVA = { radius: 300, damage: 320 }
const OVERDRIVE_MS = 4000
const SHIELD = { delayMs: 2500, perSecond: 30 }
const ORIGIN = { x: 0, y: 0 }

/** A direction that points somewhere; zero and NaN do not. */
function usable(direction: Point | undefined): Point | undefined {
  const length = direction ? Math.hypot(direction.x, direction.y) : 0
  return length > 0 && length < Infinity ? direction : undefined
}

const EFFECTS: Record<AbilityId, (fight: Fight, player: Player, intent: Intent) => void> = {
  dash(_, player, intent) {
    const move = usable(intent.move)
    player.dashMs = DASH.durationMs
    player.immuneMs = DASH.durationMs + 80
    Object.assign(player.velocity, offset(ORIGIN, move ? angleTo(ORIGIN, move) : player.angle, DASH.speed))
  },
  nova(fight, player) {
    const { state } = fight
    state.shots = state.shots.filter(
      (shot) => shot.owner.team === 'squad' || distance(shot, player) > NOVA.radius,
    )
    blast(fight, player, { x: player.x, y: player.y, radius: NOVA.radius }, NOVA.damage)
  },
  overdrive(_, player) {
    player.overdriveMs = OVERDRIVE_MS
    player.shield = player.maxShield
  },
}

function handleWeapon(fight: Fight, player: Player, intent: Intent, deltaMs: number): void {
  const { length } = player.weapons
  const wanted = Number.isInteger(intent.weapon)
    ? ((intent.weapon! % length) + length) % length
    : player.weapon
  if (wanted !== player.weapon) player.reloadMs = 0
  player.weapon = wanted
  const weapon = player.weapons[wanted]!
  const { kind } = weapon
  if (player.reloadMs > 0) {
    player.reloadMs = Math.max(0, player.reloadMs - deltaMs)
    if (player.reloadMs === 0) weapon.ammo = kind.magazine
  } else if (weapon.ammo === 0 || (intent.reload && weapon.ammo < kind.magazine)) {
    player.reloadMs = kind.reloadMs
  } else if (intent.fire && player.attackMs <= 0) {
    player.attackMs += kind.intervalMs * (player.overdriveMs > 0 ? 0.6 : 1)
    if (player.overdriveMs === 0) weapon.ammo--
    for (let pellet = 0; pellet < kind.pellets; pellet++) {
      shoot(fight, player, player.angle + fight.random.between(-kind.spread, kind.spread), kind)
    }
  }
}

/** Carries out the player's intent. */
export function stepPlayer(fight: Fight, intent: Intent, deltaMs: number): void {
  const { state } = fight
  const { player } = state
  const aim = usable(intent.aim)
  const target = nearest(player, state.enemies)
  if (aim) player.angle = angleTo(ORIGIN, aim)
  else if (target) player.angle = angleTo(player, target)

  player.dashMs = Math.max(0, player.dashMs - deltaMs)
  player.overdriveMs = Math.max(0, player.overdriveMs - deltaMs)
  for (const id of ['dash', 'nova', 'overdrive'] as const) {
    player.cooldowns[id] = Math.max(0, player.cooldowns[id] - deltaMs)
    if (!intent[id] || player.cooldowns[id] > 0) continue
    player.cooldowns[id] = ABILITIES[id].cooldownMs
    EFFECTS[id](fight, player, intent)
    fight.emit('ability', id)
  }

  if (player.dashMs > 0) steer(player, player.velocity, DASH.speed, deltaMs)
  else steer(player, usable(intent.move) ?? ORIGIN, SPEED * gearFactor(state, 'engine'), deltaMs)
  handleWeapon(fight, player, intent, deltaMs)

  if (intent.heal)
    useItem(
      fight,
      state.inventory.findIndex((stack) => stack?.item === 'healthPotion'),
    )
  if (player.sinceHitMs > SHIELD.delayMs) {
    player.shield = Math.min(player.maxShield, player.shield + (SHIELD.perSecond * deltaMs) / 1000)
  }
}
