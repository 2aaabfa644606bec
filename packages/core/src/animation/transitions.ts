import type { Timing } from '../contract/timing'
import type { Node } from '../node/node'
import { applyValue } from '../style/apply'
import { PROPERTIES } from '../style/properties'
import type { Easer } from '../style/styler'
import { progressAt } from './easing'
import { type Blend, interpolator, restingValue } from './interpolate'

/** One property on its way to the value in the style. */
interface Transition {
  readonly timing: Timing
  readonly blend: Blend
  elapsed: number
  value: unknown
}

/** The timing that a node's `transition` gives a property. One timing for all leaves out whatever needs layout. */
function timingOf(node: Node, key: string): Timing | undefined {
  const { transition } = node.style.look
  if (!transition) return undefined
  if (!('duration' in transition)) return transition.get(key)
  return key === 'color' || PROPERTIES.get(key)?.group === 'look' ? transition : undefined
}

/** The style transitions that are under way in one HUD. */
export class Transitions implements Easer {
  private readonly nodes = new Map<Node, Map<string, Transition>>()

  get isIdle(): boolean {
    return this.nodes.size === 0
  }

  /** Starts easing a property from wherever it is now. False if the change should apply at once. */
  start(node: Node, key: string, from: unknown, to: unknown): boolean {
    const timing = node.placement.shown ? timingOf(node, key) : undefined
    if (!timing || timing.duration <= 0) return false
    const running = this.nodes.get(node) ?? new Map<string, Transition>()
    const value = running.get(key)?.value ?? from ?? restingValue(node, key)
    const blend = interpolator(node.runtime.colors, key, value, to ?? restingValue(node, key))
    if (!blend) return false
    running.set(key, { timing, blend, elapsed: 0, value })
    this.nodes.set(node, running)
    return true
  }

  cancel(node: Node, key: string): void {
    if (!this.isIdle) this.nodes.get(node)?.delete(key)
  }

  running(node: Node): ReadonlyMap<string, Transition> | undefined {
    return this.nodes.get(node)
  }

  /** Moves every transition on. */
  step(deltaMs: number): void {
    for (const [node, running] of this.nodes) {
      if (node.destroyed) running.clear()
      for (const [key, transition] of running) this.stepOne(node, key, transition, deltaMs)
      if (!running.size) this.nodes.delete(node)
    }
  }

  private stepOne(node: Node, key: string, transition: Transition, deltaMs: number): void {
    const { runtime } = node
    const { timing } = transition
    transition.elapsed += runtime.screen.reducedMotion ? Infinity : deltaMs
    let hasArrived = transition.elapsed >= timing.duration + (timing.delay ?? 0)
    try {
      transition.value = transition.blend(progressAt(timing, transition.elapsed))
    } catch (error) {
      runtime.report(error)
      hasArrived = true
    }
    if (!hasArrived) {
      applyValue(node, key, transition.value)
      return
    }
    this.cancel(node, key)
    applyValue(node, key, node.style.applied![key])
    runtime.guard(node.props.onTransitionEnd, key)
  }
}
