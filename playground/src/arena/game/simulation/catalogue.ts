// Times are in milliseconds and speeds in world units a second. Icons are names in the game-icons set.

/** What a weapon is and how it fires. */
export interface WeaponKind {
  readonly name: string
  readonly icon: string
  readonly color: string
  readonly magazine: number
  readonly reloadMs: number
  readonly intervalMs: number
  readonly damage: number
  readonly pellets: number
  /** The widest miss, in radians. */
  readonly spread: number
  readonly speed: number
  readonly range: number
  readonly pierces: boolean
}

/** The player's weapons, in the order of their slots. */
export const WEAPONS: readonly WeaponKind[] = [
  {
    name: 'Pulse Rifle',
    icon: 'famas',
    color: '#46e6ff',
    magazine: 30,
    reloadMs: 1100,
    intervalMs: 105,
    damage: 34,
    pellets: 1,
    spread: 0.05,
    speed: 1100,
    range: 850,
    pierces: false,
  },
  {
    name: 'Scatter Cannon',
    icon: 'sawed-off-shotgun',
    color: '#ffc24b',
    magazine: 8,
    reloadMs: 1400,
    intervalMs: 460,
    damage: 30,
    pellets: 7,
    spread: 0.24,
    speed: 950,
    range: 440,
    pierces: false,
  },
  {
    name: 'Rail Lance',
    icon: 'laser-blast',
    color: '#c9a2ff',
    magazine: 4,
    reloadMs: 1500,
    intervalMs: 780,
    damage: 270,
    pellets: 1,
    spread: 0,
    speed: 2000,
    range: 1400,
    pierces: true,
  },
]

/** The moves that have a cooldown. */
export const ABILITIES = {
  dash: {
    name: 'Dash',
    icon: 'sprint',
    cooldownMs: 1600,
    description: 'A burst of speed that nothing can hit.',
  },
  nova: {
    name: 'Nova',
    icon: 'explosion-rays',
    cooldownMs: 9000,
    description: 'Blasts enemies and shots nearby.',
  },
  overdrive: {
    name: 'Overdrive',
    icon: 'power-lightning',
    cooldownMs: 16_000,
    description: 'Refills the shield, and fires faster and for free for four seconds.',
  },
} as const

/** The key of an ability. */
export type AbilityId = keyof typeof ABILITIES

/** Each rarity's colour, from the most common. */
export const RARITY_COLORS = {
  common: '#b8c4d6',
  uncommon: '#4be38a',
  rare: '#4aa8ff',
  epic: '#c06bff',
  legendary: '#ffb23e',
} as const

/** How seldom an item drops. */
export type Rarity = keyof typeof RARITY_COLORS

/** Where gear is worn. Gear there raises damage, protection and speed in turn. */
export type GearSlot = 'module' | 'armour' | 'engine'

/** What an item is and does. */
export interface ItemKind {
  readonly name: string
  readonly icon: string
  readonly rarity: Rarity
  readonly category: 'potion' | 'gear' | 'material'
  readonly description: string
  readonly maxStack: number
  /** Health that using it restores. */
  readonly health?: number
  /** Shield that using it restores. */
  readonly shield?: number
  readonly slot?: GearSlot
  /** The share that it adds to its slot's figure when worn. */
  readonly bonus?: number
}

const EFFECTS = { module: 'damage', armour: 'protection', engine: 'speed' }

function gear(name: string, icon: string, rarity: Rarity, slot: GearSlot, percent: number): ItemKind {
  const description = `+${percent}% ${EFFECTS[slot]}`
  return { name, icon, rarity, category: 'gear', description, maxStack: 1, slot, bonus: percent / 100 }
}

function material(name: string, icon: string, rarity: Rarity, description: string): ItemKind {
  return { name, icon, rarity, category: 'material', description, maxStack: 50 }
}

function potion(
  name: string,
  icon: string,
  rarity: Rarity,
  restores: 'health' | 'shield',
  amount: number,
): ItemKind {
  const description = `Restores ${amount} ${restores}.`
  return { name, icon, rarity, category: 'potion', description, maxStack: 5, [restores]: amount }
}

/** Everything that can be carried. */
export const ITEMS = {
  healthPotion: potion('Nanite Flask', 'health-potion', 'common', 'health', 80),
  shieldPotion: potion('Shield Cell', 'battery-pack', 'uncommon', 'shield', 100),
  scrap: material('Scrap Alloy', 'metal-bar', 'common', 'What is left of a drone.'),
  circuit: material('Logic Board', 'circuitry', 'uncommon', 'Still warm.'),
  crystal: material('Void Crystal', 'crystal-growth', 'rare', 'It hums near the reactor.'),
  lens: gear('Focusing Lens', 'microscope-lens', 'rare', 'module', 10),
  plating: gear('Ablative Plating', 'chest-armor', 'rare', 'armour', 15),
  thrusters: gear('Ion Thrusters', 'rocket-thruster', 'epic', 'engine', 15),
  aegis: gear('Aegis Weave', 'energy-shield', 'epic', 'armour', 30),
  heart: gear('Heart of the Warden', 'nuclear', 'legendary', 'module', 25),
}

/** The key of an item. */
export type ItemId = keyof typeof ITEMS

/** What each difficulty multiplies: the enemies' health, and the damage that they deal. */
export const DIFFICULTIES = {
  easy: { health: 0.7, damage: 0.5 },
  normal: { health: 1, damage: 1 },
  hard: { health: 1.35, damage: 1.7 },
} as const

/** The key of a difficulty. */
export type Difficulty = keyof typeof DIFFICULTIES

/** The boss's phases, each with the share of its health at which it begins. */
export const PHASES = [
  { name: 'Awakening', from: 1, color: '#ff4fd8' },
  { name: 'Overload', from: 2 / 3, color: '#ff7a3d' },
  { name: 'Meltdown', from: 1 / 3, color: '#ff3355' },
] as const
