import { checkName } from '../input/names'
import { type Box, DIRECTIONS, NONE, clamp, overlap, toBox } from './geometry'
import { type Edges, repair } from './repair'
import { type Branch, boundsOf, scopeTree, viewportOf } from './scope-tree'
import { distance } from './strategies/distance'
import { rowFirst } from './strategies/row-first'
import { sequence } from './strategies/sequence'
import { spatial } from './strategies/spatial'
import type { Strategy } from './strategies/strategy'
import type { FocusHost, FocusScopeOptions } from './types'

/** Every move among the items that one player can reach. It lives until the next invalidation. */
export interface Graph<T> extends Edges {
  readonly items: readonly T[]
  readonly indices: ReadonlyMap<T, number>
  readonly links: ReadonlySet<number>
}

function strategyNamed(name: string): Strategy {
  const strategies: Record<string, Strategy> = {
    spatial,
    distance,
    order: sequence(),
    horizontal: sequence(0),
    vertical: sequence(1),
    'row-first': rowFirst,
  }
  checkName('focus strategy', name, Object.keys(strategies))
  return strategies[name]!
}

/** The box, moved to just before the edge at which a wrapping move comes back in. */
function wrapped(box: Box, bounds: Box, direction: number): Box {
  const shift = bounds[direction ^ 2]! - box[direction]!
  const [x, y] = direction & 1 ? [0, shift] : [shift, 0]
  return [box[0] + x, box[1] + y, box[2] + x, box[3] + y]
}

/** Works outwards from the innermost scopes; each scope fills the moves that those inside it left open. */
export function buildGraph<T>(host: FocusHost<T>, items: readonly T[]): Graph<T> {
  const boxes = items.map((item) => toBox(host.rect(item)))
  const indices = new Map(items.map((item, index) => [item, index]))
  const to = new Int32Array(items.length * 4).fill(NONE)
  const links = new Set<number>()
  const graph = { items, indices, links, to, locked: new Uint8Array(to.length), repaired: new Set<number>() }
  const units = new Int32Array(items.length)
  const unseen = new Uint8Array(items.length)

  for (let slot = 0; host.next && slot < to.length; slot++) {
    const link = host.next(items[slot >> 2]!, DIRECTIONS[slot & 3]!)
    if (link === undefined || !indices.has(link)) continue
    to[slot] = indices.get(link)!
    graph.locked[slot] = 1
    links.add(slot)
  }

  function join({ children, members }: Branch<T>, { strategy, wrap }: FocusScopeOptions<T>): void {
    for (const child of children) {
      if (typeof child === 'number') units[child] = child
      else for (const item of child.members) units[item] = child.members[0]!
    }
    const targets = members.filter((item) => !unseen[item])
    const find = strategyNamed(typeof strategy === 'string' ? strategy : 'spatial')({ boxes, targets, units })
    const bounds = wrap && boundsOf(members, boxes)
    for (const item of members) {
      const box = boxes[item]!
      for (let direction = 0; direction < 4; direction++) {
        if (to[item * 4 + direction] !== NONE) continue
        let target = find(item, box, direction)
        if (target === undefined && bounds && wrap !== (direction & 1 ? 'horizontal' : 'vertical')) {
          target = find(item, wrapped(box, bounds, direction), direction)
          // A column has nothing to wrap to sideways, and must not turn such a move into a vertical one.
          const inLine = target !== undefined && overlap(box, boxes[target]!, (direction & 1) ^ 1) > 0
          if (!inLine && (strategy ?? 'spatial') === 'spatial') target = undefined
        }
        to[item * 4 + direction] = target ?? NONE
      }
    }
    repair(graph, members, boxes, unseen)
  }

  function visit(branch: Branch<T>, outer: FocusScopeOptions<T> = {}): void {
    const { strategy = outer.strategy, wrap = outer.wrap } = branch.scope?.options ?? {}
    // A scope that holds only another, as a menu holds its scrolling body, has no moves but that one's to rule.
    const handed = branch.children.length === 1 ? { strategy, wrap } : undefined
    for (const child of branch.children) if (typeof child !== 'number') visit(child, handed)
    if (branch.members.length > 1 && (branch.children.length > 1 || wrap)) join(branch, { strategy, wrap })
    const view = viewportOf(branch)
    if (!view) return
    for (const item of branch.members) {
      const box = boxes[item]!
      if (overlap(box, view, 0) <= 0 || overlap(box, view, 1) <= 0) unseen[item] = 1
      boxes[item] = clamp(box, view)
    }
  }

  visit(scopeTree(host, items))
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
  isUnsure: (from: number, to: number) => boolean,
): boolean {
  const seen = new Uint8Array(to.length)
  const queue: number[] = []
  const leave = (item: number, came: number | undefined): void => {
    for (let direction = 0; direction < 4; direction++) {
      const state = to[item * 4 + direction]! * 4 + direction
      if (state < 0 || (direction ^ 2) === came || seen[state] || isUnsure(item, state >> 2)) continue
      seen[state] = 1
      queue.push(state)
    }
  }
  leave(start, arrival)
  for (const state of queue) {
    if (state >> 2 === goal) return true
    leave(state >> 2, state & 3)
  }
  return false
}
