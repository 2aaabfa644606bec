import { type Box, NONE, advance, separation } from './geometry'

/** Moves by slot, where a slot is `item * 4 + direction`. */
export interface Edges {
  readonly to: Int32Array
  /** Slots that a repair must leave alone: explicit links, and those that reachability already rests on. */
  readonly locked: Uint8Array
  readonly repaired: Set<number>
}

// Tiers of cost, each larger than any distance on a screen.
const UNSEEN = 1e6
const REPLACES_A_MOVE = 1e7
const WRONG_WAY = 1e8

/**
 * Makes every member reachable from every other: first all from the first member, then the first from all.
 * The two spanning trees lock at most half of the slots, so one is always free unless links have taken it.
 */
export function repair(
  { to, locked, repaired }: Edges,
  members: readonly number[],
  boxes: readonly Box[],
  unseen: Uint8Array,
): void {
  const inside = new Uint8Array(boxes.length)
  for (const item of members) inside[item] = 1

  for (const outwards of [true, false]) {
    // Incoming slots as linked lists. Those that a repair rewrites lead from items already joined.
    const firstIn = new Int32Array(boxes.length).fill(NONE)
    const nextIn = new Int32Array(to.length)
    for (let slot = 0; slot < to.length; slot++) {
      const target = to[slot]!
      if (!inside[slot >> 2] || target === NONE) continue
      nextIn[slot] = firstIn[target]!
      firstIn[target] = slot
    }

    const flood = (start: number, marks: Uint8Array, forwards: boolean, lock?: boolean): number[] => {
      const found = [start]
      marks[start] = 1
      const visit = (item: number, slot: number): void => {
        if (item === NONE || !inside[item] || marks[item]) return
        marks[item] = 1
        if (lock) locked[slot] = 1
        found.push(item)
      }
      for (const item of found) {
        if (forwards) for (let slot = item * 4; slot < item * 4 + 4; slot++) visit(to[slot]!, slot)
        else for (let slot = firstIn[item]!; slot !== NONE; slot = nextIn[slot]!) visit(slot >> 2, slot)
      }
      return found
    }

    const joined = new Uint8Array(boxes.length)
    const body = flood(members[0]!, joined, outwards, true)
    // An island seeded later is never downstream of an earlier one, so joining the last first spares repairs.
    const swept = joined.slice()
    const seeds = members.filter((item) => !swept[item] && flood(item, swept, outwards))

    for (const seed of seeds.reverse()) {
      if (joined[seed]) continue
      const island = flood(seed, joined.slice(), !outwards)
      let least = Infinity
      let bestSlot = NONE
      let bestTarget = NONE
      for (const from of outwards ? body : island) {
        for (const target of outwards ? island : body) {
          const base = separation(boxes[from]!, boxes[target]!) + unseen[target]! * UNSEEN
          for (let direction = 0; direction < 4 && base < least; direction++) {
            const slot = from * 4 + direction
            if (locked[slot]) continue
            // Of two items with one centre, the later counts as further right and down.
            const ahead = advance(boxes[from]!, boxes[target]!, direction)
            const aside = Math.abs(advance(boxes[from]!, boxes[target]!, direction ^ 1))
            const fits = ahead > 0 || (!ahead && !aside && target > from === direction > 1)
            const cost =
              base +
              (ahead < aside ? aside : 0) +
              (to[slot] === NONE ? 0 : REPLACES_A_MOVE) +
              (fits ? 0 : WRONG_WAY)
            if (cost < least) [least, bestSlot, bestTarget] = [cost, slot, target]
          }
        }
      }
      if (bestSlot === NONE) continue
      to[bestSlot] = bestTarget
      locked[bestSlot] = 1
      repaired.add(bestSlot)
      for (const item of flood(outwards ? bestTarget : bestSlot >> 2, joined, outwards, true)) body.push(item)
    }
  }
}
