import { DIRECTION_COUNT, signOf, turned } from '../common/directions'
import { type Box, NONE, advance, separation } from './geometry'
import { itemOf, slotOf } from './slots'

/** The item that each move leads to, by slot. */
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
      if (!inside[itemOf(slot)] || target === NONE) continue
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
        if (forwards) {
          for (let slot = slotOf(item, 0); itemOf(slot) === item; slot++) visit(to[slot]!, slot)
        } else {
          for (let slot = firstIn[item]!; slot !== NONE; slot = nextIn[slot]!) visit(itemOf(slot), slot)
        }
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
          for (let direction = 0; direction < DIRECTION_COUNT && base < least; direction++) {
            const slot = slotOf(from, direction)
            if (locked[slot]) continue
            // Of two items with one centre, the later counts as further right and down.
            const ahead = advance(boxes[from]!, boxes[target]!, direction)
            const aside = Math.abs(advance(boxes[from]!, boxes[target]!, turned(direction)))
            const fits = ahead > 0 || (!ahead && !aside && (target - from) * signOf(direction) > 0)
            const cost =
              base +
              (ahead < aside ? aside : 0) +
              (to[slot] === NONE ? 0 : REPLACES_A_MOVE) +
              (fits ? 0 : WRONG_WAY)
            if (cost < least) {
              least = cost
              bestSlot = slot
              bestTarget = target
            }
          }
        }
      }
      if (bestSlot === NONE) continue
      to[bestSlot] = bestTarget
      locked[bestSlot] = 1
      repaired.add(bestSlot)
      for (const item of flood(outwards ? bestTarget : itemOf(bestSlot), joined, outwards, true))
        body.push(item)
    }
  }
}
