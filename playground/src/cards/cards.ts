import type { Translate } from 'solid-hud'

/** A kind of card. */
export interface CardKind {
  /** Its key in the `cards` group of the messages. */
  readonly name: string
  readonly icon: string
  /** The two colours of its picture's sky. */
  readonly colors: readonly [string, string]
  readonly cost: number
  readonly damage?: number
  readonly block?: number
  readonly heal?: number
  readonly draw?: number
}

const STEEL = ['#c2553a', '#4a1418'] as const
const WARD = ['#3f86c9', '#14284d'] as const
const FLAME = ['#f2a03d', '#7a1d10'] as const
const HERB = ['#5bb26a', '#123a2a'] as const
const ARCANE = ['#9a68d8', '#2a1650'] as const

const STRIKE: CardKind = { name: 'strike', icon: 'broadsword', colors: STEEL, cost: 1, damage: 6 }
const GUARD: CardKind = { name: 'guard', icon: 'checked-shield', colors: WARD, cost: 1, block: 6 }

/** The first five are the opening hand. */
export const DECK: readonly CardKind[] = [
  STRIKE,
  GUARD,
  { name: 'fireball', icon: 'fireball', colors: FLAME, cost: 2, damage: 14 },
  { name: 'insight', icon: 'spell-book', colors: ARCANE, cost: 0, draw: 1 },
  { name: 'meteor', icon: 'meteor-impact', colors: FLAME, cost: 3, damage: 24 },
  STRIKE,
  { name: 'tonic', icon: 'health-potion', colors: HERB, cost: 1, heal: 5 },
  { name: 'bash', icon: 'shield-bash', colors: WARD, cost: 2, damage: 8, block: 8 },
  GUARD,
  STRIKE,
]

const EFFECTS = ['damage', 'block', 'heal', 'draw'] as const

/** What a card does, as short sentences. */
export function rulesOf(kind: CardKind, t: Translate): string {
  return EFFECTS.filter((effect) => kind[effect])
    .map((effect) => t(`rules.${effect}`, { amount: kind[effect] }))
    .join(' ')
}
