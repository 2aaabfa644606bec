/** A kind of card. */
export interface CardKind {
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

const STRIKE: CardKind = { name: 'Strike', icon: 'broadsword', colors: STEEL, cost: 1, damage: 6 }
const GUARD: CardKind = { name: 'Guard', icon: 'checked-shield', colors: WARD, cost: 1, block: 6 }

/** The first five are the opening hand. */
export const DECK: readonly CardKind[] = [
  STRIKE,
  GUARD,
  { name: 'Fireball', icon: 'fireball', colors: FLAME, cost: 2, damage: 14 },
  { name: 'Insight', icon: 'spell-book', colors: ARCANE, cost: 0, draw: 1 },
  { name: 'Meteor', icon: 'meteor-impact', colors: FLAME, cost: 3, damage: 24 },
  STRIKE,
  { name: 'Tonic', icon: 'health-potion', colors: HERB, cost: 1, heal: 5 },
  { name: 'Bash', icon: 'shield-bash', colors: WARD, cost: 2, damage: 8, block: 8 },
  GUARD,
  STRIKE,
]

/** What a card does, as short sentences. */
export function rulesOf({ damage, block, heal, draw }: CardKind): string {
  const lines = [
    damage && `Deal ${damage}.`,
    block && `Block ${block}.`,
    heal && `Heal ${heal}.`,
    draw && `Draw ${draw}.`,
  ]
  return lines.filter(Boolean).join(' ')
}
