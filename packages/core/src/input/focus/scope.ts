import { type FocusStrategy, focusScopes } from '@solid-hud/nav'
import type { Node } from '../../node/node'
import type { FocusScopeProps, NodeScope } from '../../contract/node'
import { scopeOf } from './tree-focus'

/** What `scope` makes. The value brings the code that runs it, so a HUD with no scopes bundles none. */
interface Scoper extends NodeScope {
  keepInStep?: typeof keepInStep
}

/** A value for `focusScope`, which makes a node's descendants a group for navigation. */
export function scope(options?: FocusScopeProps): NodeScope {
  return { ...options, kind: 'scope', keepInStep } satisfies Scoper as NodeScope
}

/** Starts, ends or updates the scope of a node whose `focusScope` was `before`. */
export function syncScope(node: Node, before: Scoper | undefined, hidden = false): void {
  const now: Scoper | undefined = node.props.focusScope
  if (now && !now.keepInStep) node.runtime.complain(node, 'focusScope', 'focusScope must be made by scope()')
  ;(now?.keepInStep ?? before?.keepInStep)?.(node, before, hidden)
}

function keepInStep(node: Node, before: FocusScopeProps | undefined, hidden: boolean): void {
  const { nav, traps } = node.runtime.focus
  const asked = node.destroyed ? undefined : node.props.focusScope
  if (asked?.trap) traps.add(node)
  else traps.delete(node)
  const wanted = hidden ? undefined : asked
  const same =
    !!wanted?.trap === !!before?.trap &&
    wanted?.player === before?.player &&
    wanted?.confine === before?.confine
  if (node.scope && !(wanted && same)) {
    const ended = node.scope
    node.scope = undefined
    ended.remove()
  }
  if (!wanted || node.scope) return
  if (wanted.trap) {
    node.runtime.pointers.newTraps.push(node)
    // Focus must see whether it is on show even if nothing moves, as while a transition holds it back.
    if (!node.shown) node.runtime.placings++
  }
  const current = (): FocusScopeProps => node.props.focusScope ?? wanted
  node.scope = focusScopes(nav).create({
    trap: wanted.trap,
    player: wanted.player,
    get parent() {
      return scopeOf(node.host)
    },
    get strategy() {
      return current().strategy as FocusStrategy<Node> | undefined
    },
    get wrap() {
      return current().wrap
    },
    get remember() {
      return current().remember
    },
    default: () => node.runtime.ids.find(current().default),
    viewport: () => (node.ownClip ? node.bounds : undefined),
  })
  if (wanted.confine) focusScopes(nav).confine(wanted.player ?? 0, node.scope)
}
