import { DIFFICULTIES, WEAPONS, type Difficulty } from './catalogue'
import { TURN, type Point } from './geometry'
import type { Actor, ArenaState, Stack } from './types'
import { confine, world, zoneAt } from './world'

const INVENTORY_SLOTS = 24

const KINDS = {
  player: { team: 'squad', name: 'You', color: '#46e6ff', radius: 20, health: 200, shield: 100 },
  ally: { team: 'squad', name: 'Ally', color: '#5dffb0', radius: 18, health: 160, shield: 0 },
  boss: { team: 'enemy', name: 'The Warden', color: '#ff4fd8', radius: 84, health: 14_000, shield: 0 },
  drone: { team: 'enemy', name: 'Drone', color: '#ff5470', radius: 17, health: 70, shield: 0 },
  sentry: { team: 'enemy', name: 'Sentry', color: '#ff9a3d', radius: 23, health: 170, shield: 0 },
} as const

/** A fighter at full health. */
export function createActor(id: number, kind: Actor['kind'], at: Point, difficulty: Difficulty): Actor {
  const { health, shield, ...looks } = KINDS[kind]
  const maxHealth = Math.round(health * (looks.team === 'enemy' ? DIFFICULTIES[difficulty].health : 1))
  return {
    ...looks,
    id,
    kind,
    x: at.x,
    y: at.y,
    angle: -TURN / 4,
    velocity: { x: 0, y: 0 },
    maxHealth,
    health: maxHealth,
    maxShield: shield,
    shield,
    kills: 0,
    deaths: 0,
    damage: 0,
    score: 0,
    sinceHitMs: 60_000,
    attackMs: kind === 'player' ? 0 : 900,
    immuneMs: 0,
    reviveMs: 0,
  }
}

/** The opening of a fight. */
export function createState(nextId: () => number, difficulty: Difficulty): ArenaState {
  const place = (kind: Actor['kind'], x: number, y: number): Actor =>
    createActor(nextId(), kind, { x: world.centre.x + x, y: world.centre.y + y }, difficulty)
  const player = {
    ...place('player', -60, 260),
    weapons: WEAPONS.map((kind) => ({ kind, ammo: kind.magazine })),
    weapon: 0,
    reloadMs: 0,
    cooldowns: { dash: 0, nova: 0, overdrive: 0 },
    dashMs: 0,
    overdriveMs: 0,
  }
  const allies = [
    { ...place('ally', -260, 220), name: 'Vega', color: '#5dffb0' },
    { ...place('ally', 150, 290), name: 'Rook', color: '#ffe066' },
    { ...place('ally', 290, 190), name: 'Juno', color: '#8fa8ff' },
  ]
  const boss = {
    ...place('boss', 0, -20),
    phase: 0,
    cast: undefined,
    castMs: 5000,
    summonMs: 1500,
    volleys: 0,
  }
  const inventory = Array.from<Stack | undefined>({ length: INVENTORY_SLOTS })
  inventory[0] = { item: 'healthPotion', count: 3 }
  inventory[1] = { item: 'shieldPotion', count: 1 }
  inventory[2] = { item: 'scrap', count: 12 }
  inventory[3] = { item: 'lens', count: 1 }
  return {
    status: 'playing',
    difficulty,
    elapsedMs: 0,
    score: 0,
    player,
    allies,
    squad: [player, ...allies],
    boss,
    enemies: [boss],
    shots: [],
    pickups: [],
    inventory,
    equipment: { module: undefined, armour: undefined, engine: undefined },
  }
}

/** Whether an actor is still in the fight. */
export const isAlive = (actor: Actor): boolean => actor.health > 0

/** Eases an actor toward a heading of length at most 1, and moves it. */
export function steer(actor: Actor, heading: Point, speed: number, deltaMs: number): void {
  const { velocity } = actor
  const drag = actor.team === 'squad' && zoneAt(actor)?.kind === 'coolant' ? 0.6 : 1
  const scale = (speed * drag) / Math.max(1, Math.hypot(heading.x, heading.y))
  const grip = 1 - Math.exp(-deltaMs / 70)
  velocity.x += (heading.x * scale - velocity.x) * grip
  velocity.y += (heading.y * scale - velocity.y) * grip
  actor.x += (velocity.x * deltaMs) / 1000
  actor.y += (velocity.y * deltaMs) / 1000
  confine(actor)
}

/** A heading toward a goal, which slows on arrival. */
export const toward = (from: Point, goal: Point): Point => ({
  x: (goal.x - from.x) / 60,
  y: (goal.y - from.y) / 60,
})
