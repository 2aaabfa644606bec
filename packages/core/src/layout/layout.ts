import { Edge, type Yoga } from 'yoga-layout/load'
import type { Size } from '../contract/backend'
import type { Rules } from '../node/groups/styling'
import type { Node } from '../node/node'
import { BoxRules } from './box-rules'
import { readBoxes, setCut } from './boxes'
import { invalidateBox, invalidateInside, notePercentLimit } from './invalidate'
import { loadEngine } from './load-engine'
import { offerMeasuring } from './measure'
import { stateOf } from './state'
import { sendRules } from './yoga-setters'
import { YogaTree, directionOf } from './yoga-tree'

/** The room that a box takes up in a line of text, its margins included. */
export interface InlineBox extends Size {
  readonly marginLeft: number
}

/** Whether a node lies under `display: 'none'`. Showing it again lays it out. */
function isHidden(node: Node | undefined): boolean {
  return !!node && (stateOf(node).rules.isHidden || isHidden(node.mount.host))
}

/** The layout pass, and all that the rest of core knows of Yoga. */
export class Layout {
  /** How many times Yoga has run. */
  passes = 0
  /** For the inspector: hears each node that Yoga runs from. */
  onRun: ((node: Node) => void) | undefined
  private readonly tree: YogaTree
  /** The rules that were taken in this frame, so that nodes with one style share them. */
  private readonly boxRules = new Map<Rules, BoxRules>()

  constructor(engine: Yoga) {
    this.tree = new YogaTree(engine)
  }

  get yogaNodes(): number {
    return this.tree.size
  }

  /** A node has joined the tree, and has been styled. Its host is about to be told that its children changed. */
  attached(node: Node): void {
    node.runtime.queues.rules.remove(node)
    this.takeRules(node)
  }

  /** Style has changed a node's rules or its direction. */
  rulesChanged(node: Node): void {
    this.takeRules(node)
    invalidateBox(node)
  }

  childrenChanged(node: Node): void {
    invalidateInside(node)
  }

  /** A child has left its host, or its place among the host's children. */
  removed(host: Node, child: Node): void {
    this.tree.remove(host, child)
  }

  /** A node has lost its host. If the host has ended, freeing its Yoga node lets go of the children. */
  orphaned(node: Node): void {
    stateOf(node).inserted = false
    setCut(node, false)
  }

  /** Lays out from a queued boundary, unless a layout from further up has already covered it. */
  runIfNeeded(node: Node): void {
    const state = stateOf(node)
    if ((state.needsSync || state.yoga?.isDirty()) && !isHidden(node)) this.runFrom(node)
  }

  /** Lays out a box inside text by itself. Its paragraph then places it. */
  runInline(node: Node): InlineBox {
    this.runFrom(node)
    const yoga = stateOf(node).yoga!
    const marginLeft = yoga.getComputedMargin(Edge.Left)
    const width = marginLeft + node.box.width + yoga.getComputedMargin(Edge.Right)
    return { width, height: node.box.height, marginLeft }
  }

  /** Frees what Yoga holds for a node that has ended. */
  free(node: Node): void {
    this.tree.free(node)
  }

  /** Forgets what the frame's new nodes shared. A weak map would grow to suit the busiest spell, and stay so. */
  endFrame(): void {
    if (this.boxRules.size) this.boxRules.clear()
    this.tree.forgetSamples()
  }

  destroy(): void {
    this.tree.destroy()
  }

  private runFrom(node: Node): void {
    this.passes++
    this.onRun?.(node)
    this.tree.sync(node).calculateLayout(undefined, undefined, directionOf(stateOf(node)))
    readBoxes(node, true)
  }

  /** Copies a node's rules and direction from its style, and passes the difference on to Yoga. */
  private takeRules(node: Node): void {
    const state = stateOf(node)
    const { rules: before, rightToLeft: wasRightToLeft } = state
    if (before.given !== node.style.rules) state.rules = this.boxRulesOf(node.style.rules)
    state.rightToLeft = node.style.text.direction === 'rtl'
    state.needsSync = true
    // A node that is shown again usually comes back as it was.
    if (state.yoga && (state.rules !== before || state.rightToLeft !== wasRightToLeft)) {
      sendRules(state.yoga, before.values, state.rules.values)
      state.yoga.setDirection(directionOf(state))
      offerMeasuring(node, state.yoga)
    }
    notePercentLimit(node)
  }

  private boxRulesOf(rules: Rules): BoxRules {
    let boxRules = this.boxRules.get(rules)
    if (!boxRules) {
      boxRules = new BoxRules(rules)
      this.boxRules.set(rules, boxRules)
    }
    return boxRules
  }
}

/** Loads Yoga, and makes the layout pass of one HUD. */
export async function loadLayout(): Promise<Layout> {
  return new Layout(await loadEngine())
}
