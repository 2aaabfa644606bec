// The rules. Each move gives a new state, and none knows of the screen.
import { type CardKind, DECK } from './cards'

export const MAX_HEALTH = 40
export const FOE_HEALTH = 90
export const ENERGY = 3
const HAND_SIZE = 5
/** The foe's blows, which it deals in turn. */
const BLOWS = [8, 12, 6, 16]

/** A card in play. It gets a new `id` each time that it is drawn. */
export interface Card {
  readonly id: number
  readonly kind: CardKind
}

export interface Duel {
  readonly turn: number
  readonly health: number
  readonly block: number
  readonly energy: number
  readonly foe: number
  readonly hand: readonly Card[]
  readonly deck: readonly CardKind[]
  readonly discards: readonly CardKind[]
  readonly drawn: number
}

export const blowOf = ({ turn }: Duel): number => BLOWS[(turn - 1) % BLOWS.length]!

export const isOver = ({ health, foe }: Duel): boolean => health <= 0 || foe <= 0

function shuffled(cards: readonly CardKind[]): CardKind[] {
  const left = [...cards]
  return cards.map(() => left.splice(Math.floor(Math.random() * left.length), 1)[0]!)
}

function draw(duel: Duel, count: number): Duel {
  if (!count || !(duel.deck.length + duel.discards.length)) return duel
  if (!duel.deck.length) return draw({ ...duel, deck: shuffled(duel.discards), discards: [] }, count)
  const [kind, ...deck] = duel.deck
  const hand = [...duel.hand, { id: duel.drawn, kind: kind! }]
  return draw({ ...duel, deck, hand, drawn: duel.drawn + 1 }, count - 1)
}

export function startDuel(): Duel {
  const fighters = { health: MAX_HEALTH, block: 0, energy: ENERGY, foe: FOE_HEALTH }
  return draw({ ...fighters, turn: 1, hand: [], deck: DECK, discards: [], drawn: 0 }, HAND_SIZE)
}

export function play(duel: Duel, card: Card): Duel {
  const { cost, damage = 0, block = 0, heal = 0, draw: extra = 0 } = card.kind
  if (cost > duel.energy || !duel.hand.includes(card) || isOver(duel)) return duel
  const after = draw(duel, extra)
  return {
    ...after,
    energy: duel.energy - cost,
    foe: Math.max(0, duel.foe - damage),
    block: duel.block + block,
    health: Math.min(MAX_HEALTH, duel.health + heal),
    hand: after.hand.filter((other) => other !== card),
    discards: [...after.discards, card.kind],
  }
}

export function endTurn(duel: Duel): Duel {
  if (isOver(duel)) return duel
  const health = Math.max(0, duel.health - Math.max(0, blowOf(duel) - duel.block))
  const discards = [...duel.discards, ...duel.hand.map(({ kind }) => kind)]
  return draw(
    { ...duel, turn: duel.turn + 1, health, block: 0, energy: ENERGY, hand: [], discards },
    HAND_SIZE,
  )
}
