import {
  type ActionEvent,
  type Focus,
  type FocusScope,
  type Navigation,
  type Responder,
  createNavigation,
} from '@solid-hud/nav'
import type { Runtime } from '../../frame/runtime'
import type { HudFocus } from '../../contract/hud'
import { takesInput } from '../pointer/dispatch'
import { holdDown } from '../pointer/press'
import { batch, createTrigger } from '../../reactive/index'
import { FOCUSED, FOCUS_VISIBLE } from '../../node/flags'
import { walk } from '../../frame/mount'
import { type Node, setState } from '../../node/node'
import { syncScope } from './scope'

export const wantsFocus = ({ props }: Node): boolean => props.focusable ?? !!props.onPress

export const canFocus = (node: Node): boolean => node.shown && takesInput(node) && wantsFocus(node)

export function scopeOf(node: Node | undefined): FocusScope<Node> | undefined {
  while (node && !node.scope) node = node.host
  return node?.scope
}

/** Joins the node tree to navigation. */
export class TreeFocus {
  readonly nav: Focus<Node>
  readonly api: HudFocus
  readonly canFocus = canFocus
  private readonly navigation: Navigation<Node>
  /** Who asked for focus before they could take it, by player. */
  private readonly requests = new Map<number, Node>()
  private readonly players = new Set<number>()
  private readonly trigger = createTrigger()
  /** The nodes that ask to trap focus. */
  readonly traps = new Set<Node>()
  private placings = 0
  private unsettled = false
  private tabbing = false

  constructor(private readonly runtime: Runtime) {
    const feedback = (type: 'press' | 'refuse', target: Node, { player }: ActionEvent): void =>
      runtime.feedback.emit({ type, target, player })
    this.navigation = createNavigation<Node>(runtime.driver, {
      items() {
        const items: Node[] = []
        walk(runtime.root, (node) => canFocus(node) && items.push(node))
        return items
      },
      rect: (node) => node.bounds,
      canFocus,
      scopeOf: (node) => scopeOf(node.host),
      next(node, direction) {
        const link = node.props.next?.[direction]
        return link === false ? node : runtime.ids.find(link)
      },
      rightToLeft: () => this.nav.current()?.text.direction === 'rtl',
      onChange: (node, previous, player) => runtime.guard(batch, () => this.changed(node, previous, player)),
      *responders(node): Iterable<Responder> {
        for (let at: Node | undefined = node; at; at = at.props.focusScope?.trap ? undefined : at.host) {
          if (at.props.onAction) yield at.props
        }
      },
      activate(node, event) {
        if (!node.props.onPress) return false
        holdDown(node, true)
        feedback('press', node, event)
        runtime.guard(node.props.onPress, { target: node, player: event.player, source: event.device.mode })
        return true
      },
      release: (node) => holdDown(node, false),
      onBump: (node, event) => feedback('refuse', node, event),
    })
    const nav = (this.nav = this.navigation.focus)
    const { tab } = nav
    nav.tab = (step, player) => {
      this.tabbing = true
      const moved = tab(step, player)
      this.tabbing = false
      return moved
    }
    const [track] = this.trigger
    this.api = {
      current(player) {
        track()
        const node = nav.current(player)
        return node?.destroyed ? undefined : node
      },
      isVisible: (player) => (track(), nav.isVisible(player)),
      move: nav.move,
      tab: nav.tab,
      clear: nav.clear,
      graph: nav.graph,
    }
  }

  private changed(node: Node | undefined, previous: Node | undefined, player: number): void {
    const { nav, runtime } = this
    this.players.add(player)
    for (const affected of [previous, node]) {
      let bits = 0
      for (const other of this.players)
        if (nav.current(other) === affected) bits |= FOCUSED | (nav.isVisible(other) ? FOCUS_VISIBLE : 0)
      if (affected) setState(affected, FOCUSED | FOCUS_VISIBLE, bits)
    }
    this.trigger[1]()
    if (node === previous) return
    const tell = (
      target: Node | undefined,
      related: Node | undefined,
      own: 'onFocus' | 'onBlur',
      bubbling: 'onFocusIn' | 'onFocusOut',
    ): void => {
      if (!target) return
      const event = { target, related, player, byTab: this.tabbing }
      if (!target.destroyed) runtime.guard(target.props[own], event)
      for (let at: Node | undefined = target; at; at = at.host)
        if (!at.destroyed) runtime.guard(at.props[bubbling], event)
    }
    tell(previous, node, 'onBlur', 'onFocusOut')
    // A blur handler may have sent focus elsewhere.
    if (nav.current(player) !== node) return
    tell(node, previous, 'onFocus', 'onFocusIn')
    if (node) runtime.feedback.emit({ type: 'focus', target: node, player })
  }

  request(node: Node, player: number): void {
    if (node.destroyed) return
    if (this.nav.set(node, player)) this.requests.delete(player)
    else this.requests.set(player, node)
  }

  hover(node: Node): void {
    this.navigation.hover(node)
  }

  mounted(node: Node): void {
    const { autoFocus } = node.props
    if (autoFocus || autoFocus === 0) this.requests.set(autoFocus === true ? 0 : autoFocus, node)
  }

  /** A node's place or visibility changed. */
  moved(node: Node): void {
    if (this.unsettled || !wantsFocus(node)) return
    this.unsettled = true
    this.nav.invalidate()
  }

  /** Runs once layout is known. */
  readonly settle = (): void => {
    if (this.unsettled) this.nav.invalidate()
    this.unsettled = false
    if (this.placings !== this.runtime.placings) {
      this.placings = this.runtime.placings
      // A trap that nobody can see must not hold a player.
      for (const node of this.traps)
        if (node.shown !== !!node.scope) syncScope(node, node.props.focusScope, !node.shown)
    }
    if (this.requests.size) {
      const requests = [...this.requests]
      this.requests.clear()
      for (const [player, node] of requests) {
        // A widget's outer node passes focus to its first control.
        let target: Node | undefined
        if (!node.destroyed) walk(node, (inner) => (target ??= canFocus(inner) ? inner : undefined))
        if (target) this.nav.set(target, player)
      }
    }
    this.nav.settle()
  }

  destroy(): void {
    this.navigation.destroy()
  }
}
