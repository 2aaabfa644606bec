import { X, Y } from '../../common/directions'
import { cheapest, overlap, toBox } from '../geometry'
import type { FocusState, Place, ScopeRules, Seat } from '../state'
import type { Focus, FocusScope, FocusScopes } from '../types'
import { joinScopes } from './join-scopes'
import { Layers } from './layers'
import { readingOrder, scopeTree, scopesOf } from './scope-tree'

/** More than any distance on a screen. */
const OUT_OF_VIEW = 1e6

/** What makes the groups, panels and traps of a `Focus`. */
export function focusScopes<T>(focus: Focus<T>): FocusScopes<T> {
  const { state } = focus as Focus<T> & { state: FocusState<T> }
  state.scopes ??= createRules(state, focus.invalidate)
  return state.scopes
}

function createRules<T>({ host, seats, seatOf, land }: FocusState<T>, invalidate: () => void): ScopeRules<T> {
  const layers = new Layers(host)
  /** By scope and player, the item that last had focus there. */
  const remembered = new WeakMap<FocusScope<T>, Map<number, T>>()
  /** By seat, where focus was when each trap opened. */
  const openers = new Map<Seat<T>, Map<FocusScope<T>, Place<T> | undefined>>()

  function openersOf(seat: Seat<T>): Map<FocusScope<T>, Place<T> | undefined> {
    if (!openers.has(seat)) openers.set(seat, new Map())
    return openers.get(seat)!
  }

  function openTrap(trap: FocusScope<T>): void {
    layers.traps.push(trap)
    seatOf(trap.options.player)
    for (const seat of seats.values()) {
      if (!layers.trapsOf(seat.player).includes(trap)) continue
      openersOf(seat).set(trap, typeof seat.seeking === 'object' ? seat.seeking : seat.place)
      land(seat, undefined)
      seat.seeking = true
    }
  }

  function closeTrap(trap: FocusScope<T>): void {
    const held = [...seats.values()].map((seat) => ({ seat, traps: layers.trapsOf(seat.player) }))
    layers.traps.splice(layers.traps.indexOf(trap), 1)
    for (const { seat, traps } of held) {
      const opener = openersOf(seat).get(trap)
      openersOf(seat).delete(trap)
      if (!traps.includes(trap)) continue
      const above = traps[traps.indexOf(trap) + 1]
      if (above) openersOf(seat).set(above, opener)
      else if (opener && layers.gate(seat.player)(opener.item)) land(seat, opener.item)
      else {
        land(seat, undefined)
        seat.seeking = opener ?? (traps.length > 1 || undefined)
      }
    }
  }

  const entered = (target: T, from?: T): FocusScope<T>[] =>
    scopesOf(host, target).filter(
      (scope) =>
        (scope.options.remember || scope.options.default) &&
        (from === undefined || !scopesOf(host, from).includes(scope)),
    )

  const isInView = (item: T): boolean =>
    scopesOf(host, item).every(({ options }) => {
      const view = options.viewport?.()
      return !view || [X, Y].every((axis) => overlap(toBox(host.rect(item)), toBox(view), axis) > 0)
    })

  return {
    entered,
    isInView,
    gate: (player) => layers.gate(player),
    isTrapped: (player) => layers.trapsOf(player).length > 0,
    joinAll: (graph) => joinScopes(graph, scopeTree(host, graph.items)),

    create(options = {}) {
      const scope: FocusScope<T> = {
        options,
        remove() {
          invalidate()
          for (const [player, panel] of layers.panels) if (panel === scope) layers.panels.delete(player)
          if (layers.traps.includes(scope)) closeTrap(scope)
        },
      }
      remembered.set(scope, new Map())
      invalidate()
      if (options.trap) openTrap(scope)
      return scope
    },

    confine(player, scope) {
      layers.panels.set(player, scope)
      invalidate()
    },

    landed({ player }, item) {
      const scopes = scopesOf(host, item)
      for (const scope of scopes) remembered.get(scope)?.set(player, item)
      return scopes
    },

    inReadingOrder(items) {
      const boxes = items.map((item) => toBox(host.rect(item)))
      return readingOrder(scopeTree(host, items), boxes, host.rightToLeft?.() ?? false).map((i) => items[i]!)
    },

    survivorOf(place, items, cost) {
      for (const scope of place.scopes ?? []) {
        const neighbours = items.filter((item) => scopesOf(host, item).includes(scope))
        if (neighbours.length) return cheapest(neighbours, cost)
      }
      return cheapest(items, (item) => cost(item) + (isInView(item) ? 0 : OUT_OF_VIEW))
    },

    choose(from, direction, { items, indices }) {
      for (const scope of scopesOf(host, from)) {
        const { strategy } = scope.options
        if (typeof strategy !== 'function') continue
        const members = items.filter((item) => scopesOf(host, item).includes(scope))
        const choice = strategy(from, direction, members)
        if (choice === null || (choice !== undefined && indices.has(choice))) return choice
      }
      return undefined
    },

    entering({ player }, target, from) {
      for (const scope of entered(target, from).reverse()) {
        const { remember, default: preferred } = scope.options
        for (const item of [remember ? remembered.get(scope)?.get(player) : undefined, preferred?.()]) {
          if (item !== undefined && layers.gate(player)(item)) return item
        }
      }
      return target
    },
  }
}
