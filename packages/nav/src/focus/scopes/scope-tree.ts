import { DOWN, LEFT, RIGHT, UP } from '../../common/directions'
import { type Box, toBox } from '../geometry'
import { inRows } from '../reading-order'
import type { FocusHost, FocusScope } from '../types'

/** A scope with the items in it, which are given as indices. */
export interface Branch<T> {
  readonly scope: FocusScope<T> | undefined
  readonly children: (Branch<T> | number)[]
  /** The items of this scope and of all inside it, in source order. */
  readonly members: number[]
}

/** An item's scopes, innermost first, up to its nearest trap. */
export function scopesOf<T>(host: FocusHost<T>, item: T): FocusScope<T>[] {
  const scopes: FocusScope<T>[] = []
  for (let scope = host.scopeOf?.(item); scope; scope = scope.options.parent) {
    scopes.push(scope)
    if (scope.options.trap) break
  }
  return scopes
}

/** Sorts items into their scopes. */
export function scopeTree<T>(host: FocusHost<T>, items: readonly T[]): Branch<T> {
  const root: Branch<T> = { scope: undefined, children: [], members: [] }
  const branches = new Map<FocusScope<T>, Branch<T>>()
  items.forEach((item, index) => {
    let branch = root
    root.members.push(index)
    for (const scope of scopesOf(host, item).reverse()) {
      if (!branches.has(scope)) {
        branches.set(scope, { scope, children: [], members: [] })
        branch.children.push(branches.get(scope)!)
      }
      branch = branches.get(scope)!
      branch.members.push(index)
    }
    branch.children.push(index)
  })
  return root
}

/** The visible area of a scope that scrolls. */
export function viewportOf<T>(branch: Branch<T>): Box | undefined {
  const rect = branch.scope?.options.viewport?.()
  return rect && toBox(rect)
}

/** The box around some items. */
export function boundsOf(members: readonly number[], boxes: readonly Box[]): Box {
  const edge = (side: number, pick: (a: number, b: number) => number): number =>
    members.reduce((value, item) => pick(value, boxes[item]![side]!), boxes[members[0]!]![side]!)
  return [edge(LEFT, Math.min), edge(UP, Math.min), edge(RIGHT, Math.max), edge(DOWN, Math.max)]
}

/** Items row by row, with each scope read to its end before the next begins. */
export function readingOrder<T>(branch: Branch<T>, boxes: readonly Box[], rightToLeft: boolean): number[] {
  if (branch.scope?.options.strategy === 'order') return branch.members
  const parts = branch.children.map((child) =>
    typeof child === 'number'
      ? { box: boxes[child]!, items: [child] }
      : {
          box: viewportOf(child) ?? boundsOf(child.members, boxes),
          items: readingOrder(child, boxes, rightToLeft),
        },
  )
  return inRows(parts, rightToLeft).flatMap((part) => part.items)
}
