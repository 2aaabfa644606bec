import type { FocusScope } from '@solid-hud/nav'
import type { Node } from '../node'

/** A node whose `focusScope` names a player. */
export interface Home {
  readonly node: Node
  readonly player: number
}

/** What the players are doing to a node. `input/` writes it. */
export class Interaction {
  hovered = false
  /** How many devices are holding it down. */
  holders = 0
  focused = false
  focusVisible = false
  /** The scope that it makes, while that is in force. */
  scope: FocusScope<Node> | undefined = undefined
  /** The player's scope that it was written in. It stands in for the parent of a portal, or of a node still being made. */
  home: (() => Home | undefined) | undefined = undefined
}
