import type { AbilityId, Difficulty, GearSlot, ItemId, WeaponKind } from './catalogue'
import type { Point } from './geometry'
import type { Random } from './random'

/** What the player wants during one step. */
export interface Intent {
  /** A direction, of length at most 1. */
  move?: Point | undefined
  /** A direction. Without one, the player aims at the nearest enemy. */
  aim?: Point | undefined
  fire?: boolean
  reload?: boolean
  dash?: boolean
  nova?: boolean
  overdrive?: boolean
  /** Drinks a health potion. */
  heal?: boolean
  /** The index of a weapon to draw. It wraps around. */
  weapon?: number | undefined
}

/** Anything that fights. */
export interface Actor extends Point {
  /** Never reused, even after a reset. */
  readonly id: number
  readonly kind: 'player' | 'ally' | 'boss' | 'drone' | 'sentry'
  readonly team: 'squad' | 'enemy'
  readonly name: string
  readonly color: string
  readonly radius: number
  readonly maxHealth: number
  readonly maxShield: number
  health: number
  shield: number
  /** Where it faces, in radians. */
  angle: number
  /** World units a second. */
  readonly velocity: Point
  kills: number
  deaths: number
  /** The damage that it has dealt. */
  damage: number
  score: number
  /** The time since it was last hurt. */
  sinceHitMs: number
  /** The time until it may attack again. */
  attackMs: number
  /** The time for which nothing can hurt it. */
  immuneMs: number
  /** The time until a fallen ally returns. */
  reviveMs: number
}

/** The player's craft. */
export interface Player extends Actor {
  readonly weapons: readonly { readonly kind: WeaponKind; ammo: number }[]
  /** The index of the weapon in hand. */
  weapon: number
  /** The time left of a reload, or 0. */
  reloadMs: number
  /** The time left of each cooldown, or 0 when ready. */
  readonly cooldowns: Record<AbilityId, number>
  dashMs: number
  overdriveMs: number
}

/** The Warden. */
export interface Boss extends Actor {
  /** An index into `PHASES`. */
  phase: number
  /** The strike that it is charging, which lands on a circle of the floor. */
  cast: (Point & { name: string; radius: number; durationMs: number; elapsedMs: number }) | undefined
  castMs: number
  summonMs: number
  volleys: number
}

/** A shot in flight. */
export interface Shot extends Point {
  readonly owner: Actor
  readonly angle: number
  readonly speed: number
  readonly damage: number
  readonly color: string
  /** The distance that it has left. */
  range: number
  /** Those that a piercing shot has already passed through. */
  readonly pierced: Actor[] | undefined
}

/** Some of one item. */
export interface Stack {
  readonly item: ItemId
  count: number
}

/** A stack that lies on the floor. */
export interface Pickup extends Point, Stack {
  readonly id: number
}

/** The whole fight, as plain data. A reset replaces it. */
export interface ArenaState {
  status: 'playing' | 'victory' | 'defeat'
  readonly difficulty: Difficulty
  elapsedMs: number
  /** The squad's total. */
  score: number
  readonly player: Player
  readonly allies: readonly Actor[]
  /** The player, then the allies, standing or fallen. */
  readonly squad: readonly Actor[]
  readonly boss: Boss
  /** The living enemies, the boss among them. */
  enemies: Actor[]
  shots: Shot[]
  pickups: Pickup[]
  /** A fixed number of slots. An interface may rearrange them. */
  readonly inventory: (Stack | undefined)[]
  /** What is worn. An interface may change it. */
  readonly equipment: Record<GearSlot, ItemId | undefined>
}

/** What `arena.on` can hear. */
export interface ArenaEvents {
  damage: Point & { source: Actor; target: Actor; amount: number; critical: boolean; absorbed: boolean }
  heal: Point & { target: Actor; amount: number }
  kill: { killer: Actor; victim: Actor; score: number }
  /** An add arrived, or an ally returned. */
  spawn: Actor
  phase: { index: number; name: string }
  speech: { speaker: Actor; text: string }
  pickup: Point & Stack
  /** The inventory or the equipment changed. */
  inventory: undefined
  ability: AbilityId
  /** A shot left a muzzle. */
  fire: Shot
  /** A shot hit a pillar or the wall. */
  impact: Shot
  blast: Point & { radius: number; color: string }
  victory: undefined
  defeat: undefined
  reset: undefined
}

/** What the rules work on. */
export interface Fight {
  readonly state: ArenaState
  readonly random: Random
  nextId(): number
  emit<Name extends keyof ArenaEvents>(name: Name, event: ArenaEvents[Name]): void
}
