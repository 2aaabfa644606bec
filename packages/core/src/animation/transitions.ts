import { applyValue } from '../style/apply'
import { unpackColor } from '../style/color'
import type { RawStyle } from '../style/flatten'
import { expected } from '../style/parse'
import type { StyleTransition } from '../contract/style'
import { TEXT } from '../node/flags'
import type { Node } from '../node/node'
import { type Timing, progressAt } from './easing'
import { interpolator } from './interpolate'

/** One property on its way to the value in the style. */
export interface Transition {
  readonly timing: Timing
  readonly at: (progress: number) => unknown
  elapsed: number
  value: unknown
}

const isTiming = (value: unknown): boolean =>
  Number.isFinite(typeof value === 'object' ? (value as Timing | null)?.duration : value)

/** What `ease` makes. The value brings the code that runs it, so a HUD with no transitions bundles none. */
export interface Easer extends StyleTransition {
  check(): Easer
  start: typeof startTransition
}

/** A value for `style.transition`: one timing for all that needs no layout, or one for each property named. */
export function ease(timing: StyleTransition['timing']): StyleTransition {
  return { kind: 'transition', timing, check, start: startTransition } satisfies Easer as StyleTransition
}

function check(this: Easer): Easer {
  const { timing } = this
  const valid = isTiming(timing) || (typeof timing === 'object' && Object.values(timing).every(isTiming))
  return valid
    ? this
    : expected('ease() of milliseconds, a { duration }, or either of these for each property')
}

function timingOf(node: Node, key: string): Timing | undefined {
  let timing: unknown = node.look.transition!.timing
  const property = node.runtime.properties.get(key)
  if (!isTiming(timing)) timing = (timing as RawStyle | undefined)?.[key]
  else if (property?.set || (property?.spoils === TEXT && key !== 'color')) return undefined
  return typeof timing === 'number' ? { duration: timing } : (timing as Timing | undefined)
}

/** What a property is when the style leaves it out. */
function restingValue(node: Node, key: string): unknown {
  const value =
    key === 'color' ? node.textAbove?.color : (node.runtime.defaultLook as unknown as RawStyle)[key]
  return /color|tint/i.test(key) ? (value as number) >= 0 && unpackColor(value as number) : value
}

/** Starts easing a property from wherever it is now. False if the change should apply at once. */
function startTransition(node: Node, key: string, from: unknown, to: unknown): boolean {
  const { runtime } = node
  const value = node.transitions?.get(key)?.value ?? from ?? restingValue(node, key)
  const timing = node.shown && timingOf(node, key)
  const at =
    timing && timing.duration > 0 && interpolator(runtime.colors, key, value, to ?? restingValue(node, key))
  if (!at) return false
  ;(node.transitions ??= new Map()).set(key, { timing, at, elapsed: 0, value })
  runtime.easing.set(node, stepTransitions)
  return true
}

/** Moves a node's running transitions on. */
function stepTransitions(node: Node, deltaMs: number): void {
  const { runtime } = node
  for (const [key, transition] of node.destroyed ? [] : node.transitions!) {
    const { timing } = transition
    transition.elapsed += runtime.screen.reducedMotion ? Infinity : deltaMs
    let done = transition.elapsed >= timing.duration + (timing.delay ?? 0)
    try {
      transition.value = transition.at(progressAt(timing, transition.elapsed))
    } catch (error) {
      runtime.report(error)
      done = true
    }
    if (done) node.transitions!.delete(key)
    applyValue(node, key, done ? node.applied[key] : transition.value)
    if (done) runtime.guard(node.props.onTransitionEnd, key)
  }
  if (node.destroyed || !node.transitions!.size) runtime.easing.delete(node)
}
