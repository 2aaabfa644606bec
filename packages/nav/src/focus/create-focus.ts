import { opposite } from '../common/directions'
import { checkName } from '../input/names'
import { type Box, DIRECTIONS, NONE, cheapest, separation, toBox } from './geometry'
import { type Graph, buildGraph, hasDetour } from './graph'
import { inRows } from './reading-order'
import { directionOf, itemOf, slotOf } from './slots'
import type { FocusState, Seat } from './state'
import type { Focus, FocusEdge, FocusHost } from './types'

/** How many moves can be retraced. */
const TRAIL_LENGTH = 32

/** Keeps each player's focus over the rectangles of any kind of item. */
export function createFocus<T>(host: FocusHost<T>): Focus<T> {
  const seats = new Map<number, Seat<T>>()
  const state: FocusState<T> = { host, seats, seatOf, land }
  let unsettled = false

  function seatOf(player = 0): Seat<T> {
    if (!seats.has(player)) seats.set(player, { player, trail: [], visible: false })
    return seats.get(player)!
  }

  const gate = (player: number): ((item: T) => boolean) =>
    state.scopes?.gate(player) ?? ((item) => host.canFocus(item))
  const boxOf = (item: T): Box => toBox(host.rect(item))
  const itemsOf = (seat: Seat<T>): T[] => [...host.items()].filter(gate(seat.player))
  const graphOf = (seat: Seat<T>): Graph<T> => {
    seat.graph ??= buildGraph(host, itemsOf(seat), state.scopes?.joinAll)
    return seat.graph
  }
  const dropGraph = (seat: Seat<T>): void => {
    seat.graph = undefined
  }
  const entering = (seat: Seat<T>, target: T, from?: T): T =>
    state.scopes?.entering(seat, target, from) ?? target

  /** The items in the order that Tab visits them. */
  function inReadingOrder(seat: Seat<T>): T[] {
    const items = itemsOf(seat)
    if (state.scopes) return state.scopes.inReadingOrder(items)
    return inRows(
      items.map((item) => ({ item, box: boxOf(item) })),
      host.rightToLeft?.(),
    ).map(({ item }) => item)
  }

  function invalidate(): void {
    unsettled = true
    seats.forEach(dropGraph)
  }

  function land(seat: Seat<T>, item: T | undefined, trail: Seat<T>['trail'] = []): boolean {
    const previous = seat.place?.item
    seat.seeking = undefined
    seat.place =
      item === undefined ? undefined : { item, box: boxOf(item), scopes: state.scopes?.landed(seat, item) }
    if (item === previous) return false
    seat.trail = trail
    host.onChange?.(item, previous, seat.player)
    return true
  }

  function landFirst(seat: Seat<T>, step = 1): boolean {
    const items = inReadingOrder(seat)
    if (step < 0) items.reverse()
    const first = items.find((item) => state.scopes?.isInView(item)) ?? items[0]
    return first !== undefined && land(seat, entering(seat, first))
  }

  /** Returns whether focus had to move. */
  function recover(seat: Seat<T>): boolean {
    const place = seat.seeking ?? seat.place
    if (!place) return false
    if (place === true) return landFirst(seat)
    if (gate(seat.player)(place.item)) return land(seat, place.item)
    const cost = (item: T): number => separation(place.box, boxOf(item))
    const items = itemsOf(seat)
    const survivor = state.scopes ? state.scopes.survivorOf(place, items, cost) : cheapest(items, cost)
    land(seat, survivor)
    // A dialog that is empty for now takes focus again when it has a control.
    if (survivor === undefined && state.scopes?.isTrapped(seat.player)) seat.seeking = true
    return survivor !== undefined
  }

  function step(seat: Seat<T>, from: T, direction: number): boolean {
    const graph = graphOf(seat)
    const { items, indices } = graph
    if (!indices.has(from)) return false
    const slot = slotOf(indices.get(from)!, direction)
    const natural = graph.to[slot]!
    const onward = [...seat.trail.slice(1 - TRAIL_LENGTH), { from, direction }]
    if (graph.links.has(slot)) return land(seat, items[natural], onward)

    const choice = state.scopes?.choose(from, DIRECTIONS[direction]!, graph)
    if (choice !== undefined) return choice !== null && land(seat, choice, onward)

    const last = seat.trail[seat.trail.length - 1]
    if (last?.direction === opposite(direction) && indices.has(last.from)) {
      const back = indices.get(last.from)!
      const earlier = seat.trail.slice(0, -1)
      const arrival = earlier[earlier.length - 1]?.direction
      // A scope that redirects those who enter it is no sure way to any one item.
      const isUnsure = (a: number, b: number): boolean | undefined =>
        state.scopes
          ?.entered(items[b]!, items[a])
          .some((scope) => b !== natural || seat.place!.scopes?.includes(scope))
      if (natural === back || natural === NONE || hasDetour(graph, back, arrival, natural, isUnsure)) {
        return land(seat, last.from, earlier)
      }
    }
    return natural !== NONE && land(seat, entering(seat, items[natural]!, from), onward)
  }

  const focus: Focus<T> & { state: FocusState<T> } = {
    state,
    invalidate,
    current: (player = 0) => seats.get(player)?.place?.item,
    clear: (player) => {
      land(seatOf(player), undefined)
    },
    isVisible: (player = 0) => seats.get(player)?.visible ?? false,

    set(item, player = 0) {
      if (!gate(player)(item)) return false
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
      const items = inReadingOrder(seat)
      return land(seat, items[(items.indexOf(seat.place.item) + by + items.length) % items.length])
    },

    isAtEnd(by, player) {
      const seat = seatOf(player)
      const last = inReadingOrder(seat).at(by > 0 ? -1 : 0)
      return last === undefined || last === seat.place?.item
    },

    setVisible(visible, player) {
      const seat = seatOf(player)
      if (seat.visible === visible) return
      seat.visible = visible
      host.onChange?.(seat.place?.item, seat.place?.item, seat.player)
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
        return [
          { from: items[itemOf(slot)]!, to: items[target]!, direction: DIRECTIONS[directionOf(slot)]!, kind },
        ]
      })
    },
  }
  return focus
}
