import {
  type ActionEvent,
  type Direction,
  type Focus,
  type Navigation,
  type Responder,
  createNavigation,
} from '@solid-hud/nav'
import type { HudFocus } from '../../contract/hud'
import type { HudFocusEvent } from '../../contract/node'
import type { Node } from '../../node/node'
import { walk } from '../../node/tree'
import { batch, createTrigger } from '../../reactive/index'
import type { InputHost } from '../host'
import { ownerOf } from '../players'
import { pathOf } from '../pointer/hit-test'
import { canFocus, holdDown, setFocused, takesInput, wantsFocus } from '../states'
import { ParkedFocus } from './parked-focus'
import { NodeScopes, scopeOf } from './scopes'

/** The nodes at and beneath `top` that can take focus, in source order. */
function controlsIn(top: Node): Node[] {
  const controls: Node[] = []
  walk(top, (node) => {
    if (canFocus(node)) controls.push(node)
  })
  return controls
}

/** Where a node's `next` prop sends a direction. `false` keeps focus on the node. */
function linkedNode(node: Node, direction: Direction): Node | undefined {
  const link = node.props.next?.[direction]
  return link === false ? node : node.runtime.ids.find(link)
}

/** The `onAction` handlers from a focused node outwards, as far as the nearest trap. */
function* respondersOf(host: InputHost, node: Node): Iterable<Responder> {
  for (let at: Node | undefined = node; at; at = at.mount.host) {
    try {
      if (at.props.onAction && !at.style.disabled && !at.props.disabled) yield at.props
    } finally {
      host.flush()
    }
    if (at.props.focusScope?.trap) return
  }
}

/** Calls a focus event's handler on the first node of a path, and then the bubbling one on each. */
function tell(
  path: readonly Node[],
  event: HudFocusEvent,
  own: 'onFocus' | 'onBlur',
  bubbling: 'onFocusIn' | 'onFocusOut',
): void {
  const [target] = path
  target?.runtime.guard(target.props[own], event)
  for (const node of path) node.runtime.guard(node.props[bubbling], event)
}

/** Joins the node tree to navigation. */
export class TreeFocus {
  readonly nav: Focus<Node>
  readonly api: HudFocus
  readonly scopes: NodeScopes
  private readonly navigation: Navigation<Node>
  /** Who asked for focus before they could take it, by player. */
  private readonly requests = new Map<number, Node>()
  /** Everyone who has ever had focus. */
  private readonly players = new Set<number>()
  /** By player, the nodes that heard focus come. They hear it go, even if they have unmounted since. */
  private readonly entered = new Map<number, readonly Node[]>()
  private readonly parked = new ParkedFocus()
  private readonly trigger = createTrigger()
  /** Whether a control has been placed since focus last settled. */
  private controlsMoved = false
  private tabbing = false

  constructor(private readonly host: InputHost) {
    this.navigation = createNavigation<Node>(host.driver, {
      items: () => controlsIn(host.root),
      rect: (node) => node.bounds,
      canFocus,
      scopeOf: (node) => scopeOf(node.mount.host),
      next: linkedNode,
      rightToLeft: () => this.nav.current()?.style.text.direction === 'rtl',
      onChange: (node, previous, player) => host.guard(batch, () => this.changed(node, previous, player)),
      responders: (node) => respondersOf(host, node),
      activate: (node, event) => this.activate(node, event),
      release: (node) => holdDown(node, false),
      onBump: (target, { player }) => host.feedback.emit({ type: 'refuse', target, player }),
    })
    this.nav = this.navigation.focus
    this.scopes = new NodeScopes(this.nav)
    this.noteTabs()
    this.api = this.createApi()
  }

  request(node: Node, player = ownerOf(node) ?? 0): void {
    if (node.destroyed) return
    if (this.nav.set(node, player)) this.requests.delete(player)
    else this.requests.set(player, node)
  }

  hover(node: Node): void {
    this.navigation.hover(node)
  }

  attached(node: Node): void {
    const { autoFocus } = node.props
    if (autoFocus || autoFocus === 0)
      this.requests.set(autoFocus === true ? (ownerOf(node) ?? 0) : autoFocus, node)
  }

  /** A node's place or visibility may have changed. */
  placed(node: Node): void {
    this.scopes.placed()
    if (this.controlsMoved || !wantsFocus(node)) return
    this.controlsMoved = true
    this.nav.invalidate()
  }

  /** Runs once layout is known. */
  readonly settle = (): void => {
    if (this.controlsMoved) this.nav.invalidate()
    this.controlsMoved = false
    this.scopes.settle()
    this.parked.restore(this.nav)
    if (this.requests.size) this.grantRequests()
    this.nav.settle()
  }

  destroy(): void {
    this.navigation.destroy()
  }

  private createApi(): HudFocus {
    const { nav, trigger } = this
    return {
      current(player) {
        trigger.track()
        const node = nav.current(player)
        return node?.destroyed ? undefined : node
      },
      isVisible(player) {
        trigger.track()
        return nav.isVisible(player)
      },
      move: nav.move,
      tab: nav.tab,
      clear: nav.clear,
      panel: (player) => this.scopes.panelOf(player),
      graph: nav.graph,
    }
  }

  /** Lets focus events say whether Tab made the move. */
  private noteTabs(): void {
    const { tab } = this.nav
    this.nav.tab = (step, player) => {
      this.tabbing = true
      const moved = tab(step, player)
      this.tabbing = false
      return moved
    }
  }

  private activate(node: Node, { player, device }: ActionEvent): boolean {
    if (!takesInput(node)) {
      this.host.feedback.emit({ type: 'refuse', target: node, player })
      return true
    }
    if (!node.props.onPress) return false
    holdDown(node, true)
    this.host.feedback.emit({ type: 'press', target: node, player })
    this.host.guard(node.props.onPress, { target: node, player, source: device.mode })
    return true
  }

  private grantRequests(): void {
    const requests = [...this.requests]
    this.requests.clear()
    for (const [player, node] of requests) {
      // A widget's outer node passes focus to its first control.
      const [target] = node.destroyed ? [] : controlsIn(node)
      if (target) this.nav.set(target, player)
    }
  }

  private updateState(node: Node): void {
    const holders = [...this.players].filter((player) => this.nav.current(player) === node)
    const isVisible = holders.some((player) => this.nav.isVisible(player))
    setFocused(node, holders.length > 0, isVisible)
  }

  private changed(node: Node | undefined, previous: Node | undefined, player: number): void {
    this.players.add(player)
    if (previous) this.updateState(previous)
    if (node) this.updateState(node)
    this.trigger.notify()
    if (node === previous) return
    this.parked.moved(previous, node, player)
    const byTab = this.tabbing
    const left = this.entered.get(player) ?? []
    this.entered.delete(player)
    if (previous) tell(left, { target: previous, related: node, player, byTab }, 'onBlur', 'onFocusOut')
    // A blur handler may have sent focus elsewhere.
    if (!node || this.nav.current(player) !== node) return
    const path = pathOf(node)
    this.entered.set(player, path)
    tell(path, { target: node, related: previous, player, byTab }, 'onFocus', 'onFocusIn')
    this.host.feedback.emit({ type: 'focus', target: node, player })
  }
}
