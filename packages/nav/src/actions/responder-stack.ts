import type { ActionSets } from './action-sets'
import type { Player } from './player'
import type { Responder, ResponderOptions } from './types'

/** A place in the stack, or a choice of action set beneath it. */
export interface Layer extends ResponderOptions {
  readonly responder: Responder
  /** By player, the action that was pressed as the layer opened. */
  readonly openers: ReadonlyMap<number, Player['opener']>
}

/** Who hears actions, and in which action set. */
export class ResponderStack {
  /** Oldest first. */
  layers: readonly Layer[] = []
  /** The sets that the game chose, which apply when no layer names one. */
  bases: readonly Layer[] = []
  /** The responders of the focused item and its ancestors. */
  focusChain: ((player: number) => Iterable<Responder>) | undefined
  /** Default navigation. */
  fallback: Responder | undefined

  constructor(private readonly sets: ActionSets) {}

  /** By default a layer was opened by the action just pressed. One opened from within a menu keeps that menu's way out. */
  layer(
    responder: Responder,
    options: ResponderOptions,
    players: readonly Player[],
    openerOf = ({ pressed }: Player): Player['opener'] =>
      pressed?.set === options.actionSet ? undefined : pressed,
  ): Layer {
    if (options.actionSet !== undefined) this.sets.get(options.actionSet)
    return {
      ...options,
      responder,
      openers: new Map(players.map((player) => [player.index, openerOf(player)])),
    }
  }

  /** Brings a player up to date with the stack. */
  apply(player: Player): void {
    let name = 'menu'
    player.blocked = false
    player.opener = undefined
    for (const layer of [...this.bases, ...this.layers]) {
      if ((layer.player ?? player.index) !== player.index) continue
      player.blocked ||= layer.blocking ?? false
      if (layer.actionSet === undefined) continue
      player.opener =
        layer.openers.get(player.index) ?? (layer.actionSet === name ? player.opener : undefined)
      name = layer.actionSet
    }
    player.set = this.sets.get(name)
    player.invalidate()
  }

  /** The responders that hear a player's actions, in order. One that has left meanwhile is passed over. */
  *route(player: number): Iterable<Responder> {
    const layers = this.layers.filter((layer) => (layer.player ?? player) === player).reverse()
    for (const layer of layers) if (layer.intercept && this.layers.includes(layer)) yield layer.responder
    yield* this.focusChain?.(player) ?? []
    for (const layer of layers) {
      if (!layer.intercept && this.layers.includes(layer)) yield layer.responder
      if (layer.blocking) break
    }
    if (this.fallback) yield this.fallback
  }
}
