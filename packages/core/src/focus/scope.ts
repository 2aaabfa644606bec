import type { FocusStrategy } from '@solid-hud/nav'
import type { Node } from '../tree/node'
import type { FocusScopeProps } from '../tree/types'
import { scopeOf } from './tree-focus'

/** Starts, ends or updates the scope of a node whose `focusScope` was `before`. */
export function syncScope(node: Node, before: FocusScopeProps | undefined, hidden = false): void {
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
    const { scope } = node
    node.scope = undefined
    scope.remove()
  }
  if (!wanted || node.scope) return
  if (wanted.trap) node.runtime.pointers.newTraps.push(node)
  const current = (): FocusScopeProps => node.props.focusScope ?? wanted
  node.scope = nav.createScope({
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
  if (wanted.confine) nav.confine(wanted.player ?? 0, node.scope)
}
