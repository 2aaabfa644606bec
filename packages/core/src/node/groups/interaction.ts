import type { FocusScope } from '@solid-hud/nav'
import type { Node } from '../node'

/** What the players are doing to a node. `input/` writes it. */
export class Interaction {
  hovered = false
  /** How many devices are holding it down. */
  holders = 0
  focused = false
  focusVisible = false
  /** The scope that it makes, while that is in force. */
  scope: FocusScope<Node> | undefined = undefined
}
