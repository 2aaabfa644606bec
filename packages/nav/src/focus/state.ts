import type { Box } from './geometry'
import type { Graph } from './graph'
import type { Direction, FocusHost, FocusScope, FocusScopes } from './types'

/** Where focus was, kept so that it can be found again after the item has gone. */
export interface Place<T> {
  readonly item: T
  readonly box: Box
  /** The scopes around it, innermost first. */
  readonly scopes: readonly FocusScope<T>[] | undefined
}

/** One player's focus. */
export interface Seat<T> {
  readonly player: number
  place?: Place<T> | undefined
  /** Where the next `settle` should look for an item; `true` for the layer's first. */
  seeking?: Place<T> | true | undefined
  graph?: Graph<T> | undefined
  trail: { from: T; direction: number }[]
  visible: boolean
}

/** What scopes change about focus. Until the first is made there are none, so a game may bundle none of it. */
export interface ScopeRules<T> extends FocusScopes<T> {
  /** A test of whether the player may focus an item, valid until the scopes change. */
  gate(player: number): (item: T) => boolean
  isTrapped(player: number): boolean
  /** Notes that focus is on an item, and gives the scopes around it. */
  landed(seat: Seat<T>, item: T): readonly FocusScope<T>[]
  joinAll(graph: Graph<T>): void
  inReadingOrder(items: readonly T[]): T[]
  /** Whether an item shows through the viewport of every scope around it. */
  isInView(item: T): boolean
  /** The item of least cost, from the innermost of a place's scopes that still has any. */
  survivorOf(place: Place<T>, items: readonly T[], cost: (item: T) => number): T | undefined
  /** What a game's own strategy says of a move: an item, `null` to stay, or nothing. */
  choose(from: T, direction: Direction, graph: Graph<T>): T | null | undefined
  /** The outermost scope that a move enters may redirect it to its remembered or default item. */
  entering(seat: Seat<T>, target: T, from?: T): T
  /** The scopes that a move enters and that may redirect it, innermost first. */
  entered(target: T, from?: T): FocusScope<T>[]
}

/** The inside of a `Focus`, as its scopes need it. */
export interface FocusState<T> {
  readonly host: FocusHost<T>
  readonly seats: Map<number, Seat<T>>
  seatOf(player?: number): Seat<T>
  land(seat: Seat<T>, item: T | undefined): boolean
  scopes?: ScopeRules<T>
}
