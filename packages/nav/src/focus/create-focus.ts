import { checkName } from '../input/names'
import { DIRECTIONS, NONE } from './geometry'
import { type Graph, buildGraph, hasDetour } from './graph'
import { type Place, inReadingOrder, isInView, nearestSurvivor, placeOf } from './landing'
import { Layers } from './layers'
import { scopesOf } from './scope-tree'
import type { Focus, FocusEdge, FocusHost, FocusScope } from './types'

/** How many moves can be retraced. */
const TRAIL_LENGTH = 32

interface Seat<T> {
  readonly player: number
  readonly remembered: WeakMap<FocusScope<T>, T>
  /** Where focus was when each trap opened. */
  readonly openers: Map<FocusScope<T>, Place<T> | undefined>
  place?: Place<T> | undefined
  /** Where the next `settle` should look for an item; `true` for the layer's first. */
  seeking?: Place<T> | true | undefined
  graph?: Graph<T> | undefined
  trail: { from: T; direction: number }[]
  visible: boolean
}

/** Keeps each player's focus over the rectangles of any kind of item. */
export function createFocus<T>(host: FocusHost<T>): Focus<T> {
  const layers = new Layers(host)
  const seats = new Map<number, Seat<T>>()
  let unsettled = false

  function seatOf(player = 0): Seat<T> {
    if (!seats.has(player)) {
      seats.set(player, { player, remembered: new WeakMap(), openers: new Map(), trail: [], visible: false })
    }
    return seats.get(player)!
  }

  const itemsOf = (seat: Seat<T>): T[] => [...host.items()].filter(layers.gate(seat.player))
  const graphOf = (seat: Seat<T>): Graph<T> => (seat.graph ??= buildGraph(host, itemsOf(seat)))
  const dropGraph = (seat: Seat<T>): void => (seat.graph = undefined)

  function invalidate(): void {
    unsettled = true
    seats.forEach(dropGraph)
  }

  function land(seat: Seat<T>, item: T | undefined, trail: Seat<T>['trail'] = []): boolean {
    const previous = seat.place?.item
    seat.seeking = undefined
    seat.place = item === undefined ? undefined : placeOf(host, item)
    if (item === previous) return false
    seat.trail = trail
    for (const scope of seat.place?.scopes ?? []) seat.remembered.set(scope, item!)
    host.onChange?.(item, previous, seat.player)
    return true
  }

  /** The scopes that a move enters and that may redirect it, innermost first. */
  const entered = (target: T, from?: T): FocusScope<T>[] =>
    scopesOf(host, target).filter(
      (scope) =>
        (scope.options.remember || scope.options.default) &&
        (from === undefined || !scopesOf(host, from).includes(scope)),
    )

  /** The outermost scope that a move enters may redirect it to its remembered or default item. */
  function entering(seat: Seat<T>, target: T, from?: T): T {
    for (const scope of entered(target, from).reverse()) {
      const { remember, default: preferred } = scope.options
      for (const item of [remember ? seat.remembered.get(scope) : undefined, preferred?.()]) {
        if (item !== undefined && layers.gate(seat.player)(item)) return item
      }
    }
    return target
  }

  function landFirst(seat: Seat<T>, step = 1): boolean {
    const items = inReadingOrder(host, itemsOf(seat))
    if (step < 0) items.reverse()
    const first = items.find((item) => isInView(host, item)) ?? items[0]
    return first !== undefined && land(seat, entering(seat, first))
  }

  /** Returns whether focus had to move. */
  function recover(seat: Seat<T>): boolean {
    const place = seat.seeking ?? seat.place
    if (!place) return false
    if (place === true) return landFirst(seat)
    if (layers.gate(seat.player)(place.item)) return land(seat, place.item)
    const survivor = nearestSurvivor(host, itemsOf(seat), place)
    land(seat, survivor)
    // A dialog that is empty for now takes focus again when it has a control.
    if (survivor === undefined && layers.trapsOf(seat.player).length) seat.seeking = true
    return survivor !== undefined
  }

  function step(seat: Seat<T>, from: T, direction: number): boolean {
    const graph = graphOf(seat)
    const { items, indices } = graph
    if (!indices.has(from)) return false
    const slot = indices.get(from)! * 4 + direction
    const natural = graph.to[slot]!
    const onward = [...seat.trail.slice(1 - TRAIL_LENGTH), { from, direction }]
    if (graph.links.has(slot)) return land(seat, items[natural], onward)

    for (const scope of scopesOf(host, from)) {
      const { strategy } = scope.options
      if (typeof strategy !== 'function') continue
      const members = items.filter((item) => scopesOf(host, item).includes(scope))
      const choice = strategy(from, DIRECTIONS[direction]!, members)
      if (choice === null) return false
      if (choice !== undefined && indices.has(choice)) return land(seat, choice, onward)
    }

    const last = seat.trail[seat.trail.length - 1]
    if (last?.direction === (direction ^ 2) && indices.has(last.from)) {
      const back = indices.get(last.from)!
      const earlier = seat.trail.slice(0, -1)
      const arrival = earlier[earlier.length - 1]?.direction
      // A scope that redirects those who enter it is no sure way to any one item.
      const isUnsure = (a: number, b: number): boolean =>
        entered(items[b]!, items[a]).some((scope) => b !== natural || scopesOf(host, from).includes(scope))
      if (natural === back || natural === NONE || hasDetour(graph, back, arrival, natural, isUnsure)) {
        return land(seat, last.from, earlier)
      }
    }
    return natural !== NONE && land(seat, entering(seat, items[natural]!, from), onward)
  }

  function openTrap(trap: FocusScope<T>): void {
    layers.traps.push(trap)
    seatOf(trap.options.player)
    for (const seat of seats.values()) {
      if (!layers.trapsOf(seat.player).includes(trap)) continue
      seat.openers.set(trap, typeof seat.seeking === 'object' ? seat.seeking : seat.place)
      land(seat, undefined)
      seat.seeking = true
    }
  }

  function closeTrap(trap: FocusScope<T>): void {
    const held = [...seats.values()].map((seat) => ({ seat, traps: layers.trapsOf(seat.player) }))
    layers.traps.splice(layers.traps.indexOf(trap), 1)
    for (const { seat, traps } of held) {
      const opener = seat.openers.get(trap)
      seat.openers.delete(trap)
      if (!traps.includes(trap)) continue
      const above = traps[traps.indexOf(trap) + 1]
      if (above) seat.openers.set(above, opener)
      else if (opener && layers.gate(seat.player)(opener.item)) land(seat, opener.item)
      else {
        land(seat, undefined)
        seat.seeking = opener ?? (traps.length > 1 || undefined)
      }
    }
  }

  return {
    invalidate,
    current: (player = 0) => seats.get(player)?.place?.item,
    clear: (player) => void land(seatOf(player), undefined),
    isVisible: (player = 0) => seats.get(player)?.visible ?? false,

    set(item, player = 0) {
      if (!layers.gate(player)(item)) return false
      land(seatOf(player), item)
      return true
    },

    move(direction, player) {
      checkName('direction', direction, DIRECTIONS)
      const seat = seatOf(player)
      if (recover(seat)) return true
      return seat.place ? step(seat, seat.place.item, DIRECTIONS.indexOf(direction)) : landFirst(seat)
    },

    tab(by, player) {
      const seat = seatOf(player)
      if (recover(seat)) return true
      if (!seat.place) return landFirst(seat, by)
      const items = inReadingOrder(host, itemsOf(seat))
      return land(seat, items[(items.indexOf(seat.place.item) + by + items.length) % items.length])
    },

    setVisible(visible, player) {
      const seat = seatOf(player)
      if (seat.visible === visible) return
      seat.visible = visible
      host.onChange?.(seat.place?.item, seat.place?.item, seat.player)
    },

    confine(player, scope) {
      layers.panels.set(player, scope)
      invalidate()
    },

    createScope(options = {}) {
      const scope: FocusScope<T> = {
        options,
        remove() {
          invalidate()
          for (const [player, panel] of layers.panels) if (panel === scope) layers.panels.delete(player)
          if (layers.traps.includes(scope)) closeTrap(scope)
        },
      }
      invalidate()
      if (options.trap) openTrap(scope)
      return scope
    },

    settle() {
      if (!unsettled) return
      unsettled = false
      seats.forEach(recover)
    },

    graph(player) {
      const { items, to, links, repaired } = graphOf(seatOf(player))
      return [...to].flatMap((target, slot): FocusEdge<T>[] => {
        if (target === NONE) return []
        const kind = links.has(slot) ? 'link' : repaired.has(slot) ? 'repair' : 'natural'
        return [{ from: items[slot >> 2]!, to: items[target]!, direction: DIRECTIONS[slot & 3]!, kind }]
      })
    },
  }
}
