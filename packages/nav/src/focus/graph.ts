import { DIRECTION_COUNT, opposite } from '../common/directions'
import { type Box, DIRECTIONS, NONE, toBox } from './geometry'
import { type Edges, repair } from './repair'
import { directionOf, itemOf, slotOf } from './slots'
import { spatial } from './strategies/spatial'
import type { Strategy } from './strategies/strategy'
import type { FocusHost } from './types'

/** Every move among the items that one player can reach. It lives until the next invalidation. */
export interface Graph<T> extends Edges {
  readonly items: readonly T[]
  readonly indices: ReadonlyMap<T, number>
  readonly links: ReadonlySet<number>
  /** The rest are indexed by item, and serve while the graph is built. */
  readonly boxes: Box[]
  /** As in `Field`. */
  readonly units: Int32Array
  /** Whether an item is scrolled out of view. */
  readonly unseen: Uint8Array
}

/** Fills the moves among some items that are still open, and then makes each reachable from the others. */
export function join<T>(graph: Graph<T>, members: readonly number[], strategy: Strategy): void {
  const { boxes, units, unseen, to } = graph
  const find = strategy({ boxes, targets: members.filter((item) => !unseen[item]), units })
  for (const item of members) {
    for (let direction = 0; direction < DIRECTION_COUNT; direction++) {
      const slot = slotOf(item, direction)
      if (to[slot] === NONE) to[slot] = find(item, boxes[item]!, direction) ?? NONE
    }
  }
  repair(graph, members, boxes, unseen)
}

/** Notes the explicit links, and has `joinScopes` fill in the rest, or else joins all the items spatially. */
export function buildGraph<T>(
  host: FocusHost<T>,
  items: readonly T[],
  joinScopes?: (graph: Graph<T>) => void,
): Graph<T> {
  const indices = new Map(items.map((item, index) => [item, index]))
  const to = new Int32Array(items.length * DIRECTION_COUNT).fill(NONE)
  const graph = {
    items,
    indices,
    to,
    links: new Set<number>(),
    repaired: new Set<number>(),
    locked: new Uint8Array(to.length),
    unseen: new Uint8Array(items.length),
    units: new Int32Array(items.keys()),
    boxes: items.map((item) => toBox(host.rect(item))),
  }
  for (let slot = 0; host.next && slot < to.length; slot++) {
    const link = host.next(items[itemOf(slot)]!, DIRECTIONS[directionOf(slot)]!)
    if (link === undefined || !indices.has(link)) continue
    to[slot] = indices.get(link)!
    graph.locked[slot] = 1
    graph.links.add(slot)
  }
  if (joinScopes) joinScopes(graph)
  else if (items.length > 1) join(graph, [...items.keys()], spatial)
  return graph
}

/**
 * Whether `goal` can be reached from `start`, entered by `arrival`, without reversing a move, since a
 * reversal may be taken as going back. Going back must not hide the only way to an item.
 */
export function hasDetour(
  { to }: Edges,
  start: number,
  arrival: number | undefined,
  goal: number,
  isUnsure: (from: number, to: number) => boolean | undefined,
): boolean {
  // A state of the search is an item and the direction by which it was entered, numbered as a slot is.
  const seen = new Uint8Array(to.length)
  const queue: number[] = []
  const leave = (item: number, came: number | undefined): void => {
    for (let direction = 0; direction < DIRECTION_COUNT; direction++) {
      const target = to[slotOf(item, direction)]!
      if (target === NONE || opposite(direction) === came) continue
      const state = slotOf(target, direction)
      if (seen[state] || isUnsure(item, target)) continue
      seen[state] = 1
      queue.push(state)
    }
  }
  leave(start, arrival)
  for (const state of queue) {
    if (itemOf(state) === goal) return true
    leave(itemOf(state), directionOf(state))
  }
  return false
}
