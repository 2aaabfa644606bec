import type { Timing } from '../contract/timing'
import type { Node } from '../node/node'
import { applyValue } from '../style/apply'
import { isData } from '../style/flatten'
import { PROPERTIES } from '../style/properties'
import type { Easer } from '../style/styler'
import { isObject } from '../style/values'
import { progressAt } from './easing'
import type { Blend } from './blend-paint'
import { interpolator, restingValue } from './interpolate'

/** The text properties that need no layout. */
const TEXT_PAINT = new Set(['color', 'textGradient', 'textShadow', 'textOutline'])

/** One property on its way to the value in the style. */
interface Transition {
  readonly timing: Timing
  readonly blend: Blend
  elapsed: number
  value: unknown
}

/** Whether two values of a style say the same. Objects of a class, such as textures and filters, must be identical. */
function isSameValue(a: unknown, b: unknown): boolean {
  if (a === b) return true
  if (!isObject(a) || !isObject(b) || !isData(a) || !isData(b)) return false
  const keys = Object.keys(a)
  return keys.length === Object.keys(b).length && keys.every((key) => isSameValue(a[key], b[key]))
}

/** The timing that a node's `transition` gives a property. One timing for all leaves out whatever needs layout. */
function timingOf(node: Node, key: string): Timing | undefined {
  const { transition } = node.style.look
  if (!transition) return undefined
  if (!('duration' in transition)) return transition.get(key)
  return TEXT_PAINT.has(key) || PROPERTIES.get(key)?.group === 'look' ? transition : undefined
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
    // A style makes a shadow or a gradient anew each time that it is read, which is no change.
    if (isSameValue(from, to)) return this.nodes.get(node)?.has(key) ?? false
    const running = this.nodes.get(node) ?? new Map<string, Transition>()
    const value = running.get(key)?.value ?? from ?? restingValue(node, key)
    const blend = interpolator(node, key, value, to ?? restingValue(node, key))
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
