import { ITEMS, type GearSlot, type ItemId } from './catalogue'
import { TURN, angleTo, distance, offset, type Point } from './geometry'
import type { ArenaState, Fight, Stack } from './types'
import { confine } from './world'

const MAGNET_RANGE = 190
/** Repeats make an item likelier. */
const DROPS: readonly ItemId[] = [
  'scrap',
  'scrap',
  'scrap',
  'circuit',
  'circuit',
  'healthPotion',
  'healthPotion',
  'shieldPotion',
  'crystal',
  'plating',
]

/** What the gear in a slot multiplies its figure by. */
export function gearFactor({ equipment }: ArenaState, slot: GearSlot): number {
  const worn = equipment[slot]
  return 1 + (worn ? (ITEMS[worn].bonus ?? 0) : 0)
}

/** Leaves an item, by default a random one, on the floor near a point. */
export function drop(fight: Fight, near: Point, scatter: number, item = fight.random.pick(DROPS)): void {
  const { random, state } = fight
  const count = ITEMS[item].category === 'material' ? Math.floor(random.between(1, 6)) : 1
  const spot = { ...offset(near, random.between(0, TURN), scatter), radius: 20 }
  confine(spot)
  state.pickups.push({ id: fight.nextId(), x: spot.x, y: spot.y, item, count })
}

/** Moves as much of a stack as fits into the slots, topping up stacks first. */
function stow(slots: (Stack | undefined)[], stack: Stack): void {
  const pour = (into: Stack): void => {
    const moved = Math.min(stack.count, ITEMS[stack.item].maxStack - into.count)
    into.count += moved
    stack.count -= moved
  }
  for (const slot of slots) if (slot?.item === stack.item) pour(slot)
  for (let index = 0; index < slots.length && stack.count; index++) {
    if (slots[index]) continue
    const fresh = { item: stack.item, count: 0 }
    slots[index] = fresh
    pour(fresh)
  }
}

/** Draws nearby pickups to the player. What does not fit stays on the floor. */
export function stepPickups(fight: Fight, deltaMs: number): void {
  const { state } = fight
  const { player } = state
  for (const pickup of state.pickups) {
    const gap = distance(pickup, player)
    if (gap > MAGNET_RANGE) continue
    if (gap > player.radius) {
      Object.assign(pickup, offset(pickup, angleTo(pickup, player), deltaMs * 0.5))
      continue
    }
    const before = pickup.count
    stow(state.inventory, pickup)
    if (pickup.count === before) continue
    fight.emit('pickup', { x: pickup.x, y: pickup.y, item: pickup.item, count: before - pickup.count })
    fight.emit('inventory', undefined)
  }
  state.pickups = state.pickups.filter((pickup) => pickup.count > 0)
}

/** Drinks the potion or wears the gear in a slot. False, with nothing spent, if that would do nothing. */
export function useItem(fight: Fight, index: number): boolean {
  const { inventory, equipment, player, status } = fight.state
  const stack = inventory[index]
  if (!stack || status !== 'playing') return false
  const { slot, health = 0, shield = 0 } = ITEMS[stack.item]
  if (slot) {
    const worn = equipment[slot]
    equipment[slot] = stack.item
    inventory[index] = worn && { item: worn, count: 1 }
  } else {
    const healed = Math.min(health, player.maxHealth - player.health)
    const charged = Math.min(shield, player.maxShield - player.shield)
    if (!healed && !charged) return false
    player.health += healed
    player.shield += charged
    if (--stack.count === 0) inventory[index] = undefined
    fight.emit('heal', { x: player.x, y: player.y, target: player, amount: Math.ceil(healed + charged) })
  }
  fight.emit('inventory', undefined)
  return true
}
