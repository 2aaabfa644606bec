import { Collapse } from '../animation/collapse'
import { interpolator, restingValue } from '../animation/interpolate'
import { type PresenceOptions, createPresence } from '../animation/presence'
import type { HudNode, ParentNodeProps } from '../contract/node'
import type { PlainStyle } from '../contract/style'
import { runtimeOf } from '../frame/context'
import type { Node } from '../node/node'
import { flattenStyle } from '../style/flatten'
import {
  type JSX,
  Show,
  createComponent,
  onCleanup,
  split,
  untrack,
  watch,
  withDefaults,
} from '../reactive/index'
import { giveRef } from './bind'
import { Container } from './container'

/** The props of `Presence`. */
export interface PresenceProps extends ParentNodeProps, PresenceOptions {
  /** Whether it should be there. */
  when: boolean
  /** The look that it enters from; `{ opacity: 0 }` by default. With `height: 0` or `width: 0`, it unfolds. */
  enter?: PlainStyle | undefined
  /** The look that it leaves to; `enter` by default. */
  exit?: PlainStyle | undefined
}

/** Puts a node part of the way from the look `away`, at 0, to its own style, at 1. */
function showBetween(node: Node, away: PlainStyle, progress: number, collapses: readonly Collapse[]): void {
  for (const collapse of collapses) {
    if (progress === 1) collapse.end()
    else collapse.show(progress)
  }
  for (const key of Object.keys(away) as (keyof PlainStyle)[]) {
    if (collapses.some(({ keys }) => keys.includes(key))) continue
    node.set(key, undefined)
    if (progress === 1) continue
    const resting = node.computedStyle[key] ?? restingValue(node, key) ?? 0
    const blend = interpolator(node, key, away[key], resting)
    node.set(key, blend ? blend(progress) : away[key])
  }
}

/**
 * A `Container` that animates in and out. While it leaves, it takes no input.
 *
 * @example
 * ```tsx
 * <Presence when={isPaused()} enter={{ opacity: 0, translateY: 12 }}>Paused</Presence>
 * ```
 */
export function Presence(props: PresenceProps): JSX.Element {
  const { mounted, progress } = createPresence(() => props.when, props)

  function animate(made: HudNode): void {
    giveRef(props.ref, made)
    const node = made as Node
    let away: PlainStyle = {}
    let collapses: Collapse[] = []
    let stopMeasuring: (() => void) | undefined
    /** A node's own size is known only after layout, and what follows from it still shows in that frame. */
    function measure(): void {
      for (const collapse of collapses) collapse.measure()
      showBetween(node, away, untrack(progress), collapses)
      if (node.visible) stopMeasuring?.()
    }
    watch(progress, (now, before = 0) => {
      // A change of mind retraces the same path, so nothing jumps.
      if (before === 0 || before === 1) {
        showBetween(node, away, 1, collapses)
        away = flattenStyle((before === 1 && props.exit) || props.enter || { opacity: 0 })
        collapses = Collapse.of(node, away)
        stopMeasuring?.()
        stopMeasuring = collapses.length ? runtimeOf(node).afterLayout.add(measure) : undefined
      }
      showBetween(node, away, now, collapses)
    })
    onCleanup(() => stopMeasuring?.())
  }

  const own = {
    ref: animate,
    get inert() {
      return props.inert || !props.when
    },
    get focusScope() {
      return props.when ? props.focusScope : undefined
    },
  }
  return createComponent(Show as (show: { when: boolean; children: JSX.Element }) => JSX.Element, {
    get when() {
      return mounted()
    },
    get children() {
      return untrack(() => Container(withDefaults(split(props, ['focusScope'])[1], own)))
    },
  })
}
