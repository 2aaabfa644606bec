import type { Node } from '../node'

/** Shared by every node with no children. Nothing may add to it. */
export const NO_NODES: readonly Node[] = []

/**
 * A node's place in the tree that the passes see. `frame/` writes it. A node's own `parent` and `children` follow
 * the components at once, and this catches up in the update.
 */
export class Mount {
  host: Node | undefined = undefined
  children = NO_NODES
  /** Whether its hosts lead up to the root. */
  attached = false
  /** Whether its host is a `Text`. */
  inText = false
  depth = 0
}
