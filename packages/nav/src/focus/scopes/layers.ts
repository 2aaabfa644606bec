import { scopesOf } from './scope-tree'
import type { FocusHost, FocusScope } from '../types'

/** Decides where each player may go, given the open traps and the panels that players are confined to. */
export class Layers<T> {
  /** Open traps, oldest first. */
  readonly traps: FocusScope<T>[] = []
  readonly panels = new Map<number, FocusScope<T> | undefined>()

  constructor(private readonly host: FocusHost<T>) {}

  /** The traps that hold a player, oldest first. */
  trapsOf(player: number): FocusScope<T>[] {
    return this.traps.filter((trap) => (trap.options.player ?? player) === player)
  }

  /** A test of whether the player may focus an item, valid until the layers change. */
  gate(player: number): (item: T) => boolean {
    const trap = this.trapsOf(player).pop()
    let panel = this.panels.get(player)
    // A panel confines only within its own layer, so a confined player can still answer a dialog.
    let layer = panel
    while (layer && !layer.options.trap) layer = layer.options.parent
    if (layer !== trap) panel = undefined
    return (item) => {
      if (!this.host.canFocus(item)) return false
      const scopes = scopesOf(this.host, item)
      return (
        scopes.find((scope) => scope.options.trap) === trap &&
        (!panel || scopes.includes(panel)) &&
        scopes.every((scope) => (scope.options.player ?? player) === player)
      )
    }
  }
}
