import { type Box, cheapest, overlap, separation, toBox } from './geometry'
import { readingOrder, scopeTree, scopesOf } from './scope-tree'
import type { FocusHost, FocusScope } from './types'

/** Where focus was, kept so that it can be found again after the item has gone. */
export interface Place<T> {
  readonly item: T
  readonly box: Box
  readonly scopes: readonly FocusScope<T>[]
}

/** Notes where an item is now. */
export function placeOf<T>(host: FocusHost<T>, item: T): Place<T> {
  return { item, box: toBox(host.rect(item)), scopes: scopesOf(host, item) }
}

/** The items in the order that Tab visits them. */
export function inReadingOrder<T>(host: FocusHost<T>, items: readonly T[]): T[] {
  const boxes = items.map((item) => toBox(host.rect(item)))
  return readingOrder(scopeTree(host, items), boxes, host.rightToLeft?.() ?? false).map((i) => items[i]!)
}

/** Whether an item shows through the viewport of every scope around it. */
export function isInView<T>(host: FocusHost<T>, item: T): boolean {
  const { box, scopes } = placeOf(host, item)
  return scopes.every(({ options }) => {
    const view = options.viewport?.()
    return !view || (overlap(box, toBox(view), 0) > 0 && overlap(box, toBox(view), 1) > 0)
  })
}

/** The item nearest to a place, from the innermost of its scopes that still has any. */
export function nearestSurvivor<T>(host: FocusHost<T>, items: readonly T[], place: Place<T>): T | undefined {
  const cost = (item: T): number => separation(place.box, toBox(host.rect(item)))
  for (const scope of place.scopes) {
    const neighbours = items.filter((item) => scopesOf(host, item).includes(scope))
    if (neighbours.length) return cheapest(neighbours, cost)
  }
  return cheapest(items, (item) => cost(item) + (isInView(host, item) ? 0 : 1e6))
}
