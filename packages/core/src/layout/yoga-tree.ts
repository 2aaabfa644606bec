import {
  type Config,
  Direction,
  ExperimentalFeature,
  type Yoga,
  type Node as YogaNode,
} from 'yoga-layout/load'
import type { Node } from '../node/node'
import type { BoxRules } from './box-rules'
import { Doubt, conditionsAtTop, conditionsInside, doubtsAbout } from './doubts'
import { isBoundary } from './invalidate'
import { offerMeasuring } from './measure'
import { type LayoutState, stateOf } from './state'
import { sendRules } from './yoga-setters'

export const directionOf = ({ rightToLeft }: LayoutState): Direction =>
  rightToLeft ? Direction.RTL : Direction.LTR

const isOnBaseline = (node: Node): boolean => stateOf(node).rules.alignsSelfOnBaseline

/**
 * Yoga's copy of the tree. Each call into Yoga is slow, so a node gets its copy only once a layout needs it, and
 * new nodes under `display: 'none'` get none.
 */
export class YogaTree {
  /** How many Yoga nodes are alive. */
  size = 0
  private readonly config: Config
  /** For each set of rules, a node whose Yoga style can be copied in one call. It may since have changed. */
  private readonly samples = new Map<BoxRules, LayoutState>()

  constructor(private readonly engine: Yoga) {
    this.config = engine.Config.create()
    // Boxes keep their fractions; the shader snaps them to device pixels.
    this.config.setPointScaleFactor(0)
    // Without this, Yoga keeps a percentage basis from the first size that its parent had.
    this.config.setExperimentalFeatureEnabled(ExperimentalFeature.WebFlexBasis, true)
  }

  /** Brings Yoga's tree up to date for a layout from `top`, and returns its Yoga node. */
  sync(top: Node): YogaNode {
    const yoga = this.yogaOf(top)
    const { rules } = stateOf(top)
    this.syncChildren(top, rules, conditionsAtTop(rules))
    return yoga
  }

  /** Takes a node out of its host's Yoga node, which also wipes the results that Yoga kept for it. */
  remove(host: Node, child: Node): void {
    const state = stateOf(child)
    if (state.inserted) stateOf(host).yoga?.removeChild(state.yoga!)
    state.inserted = false
  }

  /** Frees the Yoga node of a node that has ended. */
  free(node: Node): void {
    const state = stateOf(node)
    if (!state.yoga) return
    state.yoga.free()
    state.yoga = undefined
    this.size--
  }

  forgetSamples(): void {
    if (this.samples.size) this.samples.clear()
  }

  destroy(): void {
    this.config.free()
  }

  /**
   * Inserts the children that Yoga lacks, and again those whose kept results are in doubt.
   * `parent` has the rules of the box that lays the children out, and `conditions` are the `Doubt`s that hold in it.
   */
  private syncChildren(node: Node, parent: BoxRules, conditions: number): void {
    const state = stateOf(node)
    state.needsSync = false
    // What is inside text is placed by the paragraph.
    if (node.kind === 'text') return
    const { children } = node.mount
    const readsBaseline = parent.alignsItemsOnBaseline || children.some(isOnBaseline)
    const inside = readsBaseline ? conditions | Doubt.ON_BASELINE : conditions
    let doubts: number = readsBaseline ? Doubt.ALWAYS : Doubt.NONE
    for (let index = 0; index < children.length; index++) {
      doubts |= this.syncChild(node, index, parent, inside)
    }
    state.doubts = doubts
    state.conditions = conditions
  }

  /** Returns the doubts about the child and its descendants. */
  private syncChild(host: Node, index: number, parent: BoxRules, conditions: number): number {
    const child = host.mount.children[index]!
    const state = stateOf(child)
    const { rules } = state
    const onBaseline = (conditions & Doubt.ON_BASELINE) !== 0
    const ownDoubts = doubtsAbout(rules, parent)
    const conditionsNowOrBefore = conditions | stateOf(host).conditions
    if (onBaseline || ownDoubts & conditionsNowOrBefore) this.remove(host, child)
    if (!state.inserted) {
      stateOf(host).yoga!.insertChild(this.yogaOf(child), index)
      state.inserted = true
    }
    if (rules.isHidden) return ownDoubts

    const inside = conditionsInside(rules, parent, conditions)
    // A boundary comes out the same whatever happens around it, so what Yoga kept for its insides is still right.
    const holdsDoubt = state.doubts & (inside | state.conditions) && !isBoundary(child)
    // The children of `display: 'contents'` follow the rules of a box above it, which may have changed.
    if (state.needsSync || holdsDoubt || onBaseline || rules.isContents) {
      this.syncChildren(child, rules.isContents ? parent : rules, inside)
    }
    return ownDoubts | state.doubts
  }

  private yogaOf(node: Node): YogaNode {
    const state = stateOf(node)
    if (state.yoga) return state.yoga
    const yoga = this.engine.Node.create(this.config)
    this.size++
    const sample = this.samples.get(state.rules)
    if (sample?.yoga && sample.rules === state.rules && sample.rightToLeft === state.rightToLeft) {
      yoga.copyStyle(sample.yoga)
    } else {
      sendRules(yoga, {}, state.rules.values)
      // Yoga passes no direction down through `display: 'contents'`, so every node is told its own.
      yoga.setDirection(directionOf(state))
      this.samples.set(state.rules, state)
    }
    state.yoga = yoga
    offerMeasuring(node, yoga)
    return yoga
  }
}
