import { DOWN, LEFT, RIGHT, UP, X, Y, axisOf, crossAxis, opposite } from '../../common/directions'
import { checkName } from '../../input/names'
import { type Box, clipTo, overlap } from '../geometry'
import { type Graph, join } from '../graph'
import { distance } from '../strategies/distance'
import { rowFirst } from '../strategies/row-first'
import { sequence } from '../strategies/sequence'
import { spatial } from '../strategies/spatial'
import type { Strategy } from '../strategies/strategy'
import type { FocusScopeOptions } from '../types'
import { type Branch, boundsOf, viewportOf } from './scope-tree'

function strategyNamed(name: string): Strategy {
  const strategies: Record<string, Strategy> = {
    spatial,
    distance,
    order: sequence(),
    horizontal: sequence(X),
    vertical: sequence(Y),
    'row-first': rowFirst,
  }
  checkName('focus strategy', name, Object.keys(strategies))
  return strategies[name]!
}

/** The box, moved to just before the edge at which a wrapping move comes back in. */
function wrapped(box: Box, bounds: Box, direction: number): Box {
  const shift = bounds[opposite(direction)]! - box[direction]!
  const [x, y] = axisOf(direction) === Y ? [0, shift] : [shift, 0]
  return [box[LEFT] + x, box[UP] + y, box[RIGHT] + x, box[DOWN] + y]
}

/** A scope's strategy, with its wrapping. */
function strategyOf<T>(members: readonly number[], { strategy, wrap }: FocusScopeOptions<T>): Strategy {
  return (field) => {
    const find = strategyNamed(typeof strategy === 'string' ? strategy : 'spatial')(field)
    if (!wrap) return find
    const bounds = boundsOf(members, field.boxes)
    return (item, box, direction) => {
      const direct = find(item, box, direction)
      if (direct !== undefined || wrap === (axisOf(direction) === Y ? 'horizontal' : 'vertical'))
        return direct
      const target = find(item, wrapped(box, bounds, direction), direction)
      // A column has nothing to wrap to sideways, and must not turn such a move into a vertical one.
      const inLine =
        target !== undefined && overlap(box, field.boxes[target]!, crossAxis(axisOf(direction))) > 0
      return inLine || (strategy ?? 'spatial') !== 'spatial' ? target : undefined
    }
  }
}

/** Works outwards from the innermost scopes; each scope fills the moves that those inside it left open. */
export function joinScopes<T>(graph: Graph<T>, branch: Branch<T>, outer: FocusScopeOptions<T> = {}): void {
  const { boxes, units, unseen } = graph
  const { children, members } = branch
  const { strategy = outer.strategy, wrap = outer.wrap } = branch.scope?.options ?? {}
  // A scope that holds only another, as a menu holds its scrolling body, has no moves but that one's to rule.
  const handed = children.length === 1 ? { strategy, wrap } : undefined
  for (const child of children) if (typeof child !== 'number') joinScopes(graph, child, handed)
  if (members.length > 1 && (children.length > 1 || wrap)) {
    for (const child of children) {
      if (typeof child === 'number') units[child] = child
      else for (const item of child.members) units[item] = child.members[0]!
    }
    join(graph, members, strategyOf(members, { strategy, wrap }))
  }
  const view = viewportOf(branch)
  if (!view) return
  for (const item of members) {
    const box = boxes[item]!
    if (overlap(box, view, X) <= 0 || overlap(box, view, Y) <= 0) unseen[item] = 1
    boxes[item] = clipTo(box, view)
  }
}
