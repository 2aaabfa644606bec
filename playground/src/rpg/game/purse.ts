import { createSignal } from 'solid-js'

export const PRICES = { potion: 10, boots: 25, sword: 40, shield: 60, heart: 120 } as const
export type Ware = keyof typeof PRICES
export const WARES = Object.keys(PRICES) as Ware[]

/** The hero's gold, and what it has bought. Every read is reactive. */
export interface Purse {
  gold(): number
  count(ware: Ware): number
  /** Only potions can be bought more than once. */
  isSoldOut(ware: Ware): boolean
  earn(coins: number): void
  buy(ware: Ware): 'bought' | 'tooDear' | 'soldOut'
  /** False if there was none. */
  use(ware: Ware): boolean
}

export function createPurse(): Purse {
  const [gold, setGold] = createSignal(48)
  const [counts, setCounts] = createSignal<Partial<Record<Ware, number>>>({ potion: 1 })
  const count = (ware: Ware): number => counts()[ware] ?? 0
  const isSoldOut = (ware: Ware): boolean => ware !== 'potion' && count(ware) > 0
  return {
    gold,
    count,
    isSoldOut,
    earn: (coins) => setGold(gold() + coins),
    buy(ware) {
      if (isSoldOut(ware)) return 'soldOut'
      if (gold() < PRICES[ware]) return 'tooDear'
      setGold(gold() - PRICES[ware])
      setCounts({ ...counts(), [ware]: count(ware) + 1 })
      return 'bought'
    },
    use(ware) {
      if (!count(ware)) return false
      setCounts({ ...counts(), [ware]: count(ware) - 1 })
      return true
    },
  }
}
