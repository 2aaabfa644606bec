import { type Focus, type FocusScope, type FocusStrategy, focusScopes } from '@solid-hud/nav'
import type { FocusScopeProps, NodeScope } from '../../contract/node'
import type { Interaction } from '../../node/groups/interaction'
import type { Node } from '../../node/node'
import { createTrigger } from '../../reactive/index'
import { nearestName } from '../../style/hints'
import { above, ownerOf } from '../players'

const OPTIONS = ['strategy', 'trap', 'wrap', 'remember', 'default', 'player', 'confine', 'dismissible']

/** A value for `focusScope`, which also takes the options as they are. */
export function scope(options?: FocusScopeProps): NodeScope {
  return { ...options, kind: 'scope' }
}

/** The scope that a node or the nearest one above it makes. */
export function scopeOf(node: Node | undefined): FocusScope<Node> | undefined {
  while (node && !node.interaction.scope) node = above(node)
  return node?.interaction.scope
}

function checkOptions(node: Node, options: unknown): void {
  if (typeof options !== 'object') {
    node.runtime.complain(node, 'focusScope', 'focusScope must be an object, such as {} or { trap: true }')
    return
  }
  for (const name in options) {
    if (name === 'kind' || OPTIONS.includes(name)) continue
    const nearest = nearestName(name, OPTIONS)
    const hint = nearest ? `Did you mean "${nearest}"?` : `It has ${OPTIONS.join(', ')}.`
    node.runtime.complain(node, `focusScope.${name}`, `focusScope has no option "${name}". ${hint}`)
  }
}

/** A scope cannot change these options, so it is made again when they do. */
type FixedOptions = Pick<FocusScopeProps, 'trap' | 'player' | 'confine'>

const areSame = (a: FixedOptions, b: FixedOptions): boolean =>
  !!a.trap === !!b.trap && a.player === b.player && !!a.confine === !!b.confine

/** Whether a node is part of a screen that is still being prepared. */
const isBackstage = (node: Node | undefined): boolean =>
  !!node && (node.kind === 'backstage' || isBackstage(node.mount.host))

/** Keeps navigation's scopes in step with the `focusScope` props of nodes. */
export class NodeScopes {
  /** The traps that have begun since the pointer last looked. */
  readonly newTraps: Node[] = []
  /** The nodes that ask to trap focus. */
  private readonly traps = new Set<Node>()
  private readonly madeWith = new WeakMap<Node, FixedOptions>()
  /** Whether a trap may have been shown or hidden. */
  private stale = false
  /** The nodes whose scopes name a player and trap nobody, oldest first. */
  private readonly panels = new Map<Node, FixedOptions>()
  private readonly panelTrigger = createTrigger()

  constructor(private readonly nav: Focus<Node>) {}

  /** Starts, ends or updates a node's scope, after its `focusScope` changed or it ended. */
  sync(node: Node): void {
    const wanted = node.destroyed ? undefined : node.props.focusScope
    if (wanted) checkOptions(node, wanted)
    if (wanted?.trap) this.traps.add(node)
    else this.traps.delete(node)
    const before = this.madeWith.get(node)
    if (before && !(wanted && areSame(wanted, before))) this.end(node)
    if (wanted && !node.interaction.scope) this.start(node, wanted)
    // An overlay that is fading away keeps its player, but is no panel.
    const isPanel = wanted?.player !== undefined && !wanted.trap && !node.props.inert
    this.notePanel(node, isPanel ? this.madeWith.get(node) : undefined)
  }

  /** The node whose scope confines a player, or else the first that names them. Reactive. */
  panelOf(player = 0): Node | undefined {
    this.panelTrigger.track()
    const own = [...this.panels].filter(([, options]) => options.player === player)
    return (own.find(([, options]) => options.confine) ?? own[0])?.[0]
  }

  /** Nodes have been placed, which can show or hide a trap. */
  placed(): void {
    this.stale = true
  }

  /** A trap that nobody can see must not hold a player. */
  settle(): void {
    if (!this.stale) return
    this.stale = false
    for (const node of this.traps) {
      if (!node.placement.shown || isBackstage(node)) this.end(node)
      else if (!node.interaction.scope) this.start(node, node.props.focusScope!)
    }
  }

  private notePanel(node: Node, options: FixedOptions | undefined): void {
    if (this.panels.get(node) === options) return
    if (options) this.panels.set(node, options)
    else this.panels.delete(node)
    this.panelTrigger.notify()
  }

  private start(node: Node, first: FocusScopeProps): void {
    const interaction: Interaction = node.interaction
    const { trap, player, confine } = first
    if (trap) {
      this.newTraps.push(node)
      // It may never be placed, as while a transition holds it back.
      this.stale = true
    }
    const current = (): FocusScopeProps => node.props.focusScope ?? first
    this.madeWith.set(node, { trap, player, confine })
    interaction.scope = focusScopes(this.nav).create({
      trap,
      // A trap in a player's scope holds that player alone.
      player: trap ? ownerOf(node) : player,
      get parent() {
        return scopeOf(above(node))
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
      viewport: () => (node.placement.ownClip ? node.bounds : undefined),
    })
    if (confine) focusScopes(this.nav).confine(player ?? 0, interaction.scope)
  }

  private end(node: Node): void {
    const interaction: Interaction = node.interaction
    const ended = interaction.scope
    interaction.scope = undefined
    this.madeWith.delete(node)
    ended?.remove()
  }
}
