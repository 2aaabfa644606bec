// Whose a node is. Everything that is written inside a player's scope is theirs, wherever it is drawn.
import type { Home, Interaction } from '../node/groups/interaction'
import type { Node } from '../node/node'
import {
  type Accessor,
  createContext,
  createMemo,
  provideWithin,
  untrack,
  useContext,
} from '../reactive/index'
import type { InputHost } from './host'

const HomeContext = /* @__PURE__ */ createContext<Accessor<Home | undefined>>(() => undefined)

/** The player whose scope the calling component is written in, or `undefined` outside any. Reactive. */
export function usePlayer(): Accessor<number | undefined> {
  const home = useContext(HomeContext)
  return () => home()?.player
}

/** Notes the player's scope that the calling component makes a node in. */
export function noteHome(node: Node): void {
  const interaction: Interaction = node.interaction
  interaction.home = useContext(HomeContext)
}

/** Runs `makeChildren` so that they know of the player, if any, whom a node's scope names. */
export function provideHome(node: Node, named: Accessor<number | undefined>, makeChildren: () => void): void {
  const outer = useContext(HomeContext)
  const player = createMemo(named)
  const home = createMemo(() => (player() === undefined ? outer() : { node, player: player()! }))
  provideWithin(HomeContext, home, makeChildren)
}

/** A node's parent, or for a portal, the player's scope that it is written in. */
export function above(node: Node): Node | undefined {
  const { parent } = node
  const { home } = node.interaction
  // A portal's parent is the root, which has no scope to give.
  const isPlaced = parent && parent !== (node.runtime as InputHost).root
  return isPlaced || !home ? parent : untrack(home)?.node
}

/** The player whose scope a node makes or is in. */
export function ownerOf(node: Node | undefined): number | undefined {
  for (let at = node; at; at = above(at)) {
    const player = at.props.focusScope?.player
    if (player !== undefined) return player
  }
  return undefined
}
