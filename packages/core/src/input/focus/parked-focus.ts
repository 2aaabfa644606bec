import type { Focus } from '@solid-hud/nav'
import type { Node } from '../../node/node'
import { canFocus } from '../states'

interface Parked {
  readonly node: Node
  /** Where focus went by itself when the node left. */
  standIn: Node | undefined
}

const isAway = (node: Node): boolean => !node.destroyed && !node.mount.attached

/**
 * Gives focus back to a control that left the tree alive, as under a boundary that shows its fallback for a while.
 * A player who has meanwhile chosen another control, and can still use it, keeps that.
 */
export class ParkedFocus {
  private readonly players = new Map<number, Parked>()

  moved(from: Node | undefined, to: Node | undefined, player: number): void {
    const parked = this.players.get(player)
    const wasPushed = !from || !canFocus(from)
    if (parked && isAway(parked.node)) {
      if (wasPushed) parked.standIn = to
    } else if (from && isAway(from)) this.players.set(player, { node: from, standIn: to })
  }

  restore(nav: Focus<Node>): void {
    if (!this.players.size) return
    for (const [player, { node, standIn }] of this.players) {
      if (isAway(node)) continue
      this.players.delete(player)
      const current = nav.current(player)
      const isFree = !current || current === standIn || !canFocus(current)
      if (isFree && canFocus(node)) nav.set(node, player)
    }
  }
}
