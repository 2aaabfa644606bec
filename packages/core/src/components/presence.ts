import { interpolator, restingValue } from '../animation/interpolate'
import { type PresenceOptions, createPresence } from '../animation/presence'
import type { HudNode, ParentNodeProps } from '../contract/node'
import type { PlainStyle } from '../contract/style'
import type { Node } from '../node/node'
import { type JSX, Show, createComponent, split, untrack, watch, withDefaults } from '../reactive/index'
import { giveRef } from './bind'
import { Container } from './container'

/** The props of `Presence`. */
export interface PresenceProps extends ParentNodeProps, PresenceOptions {
  /** Whether it should be there. */
  when: boolean
  /** The look that it enters from; `{ opacity: 0 }` by default. */
  enter?: PlainStyle | undefined
  /** The look that it leaves to; `enter` by default. */
  exit?: PlainStyle | undefined
}

/** Puts a node part of the way from the look `away`, at 0, to its own style, at 1. */
function showBetween(node: Node, away: PlainStyle, progress: number): void {
  for (const key of Object.keys(away) as (keyof PlainStyle)[]) {
    node.set(key, undefined)
    if (progress === 1) continue
    const resting = node.computedStyle[key] ?? restingValue(node, key) ?? 0
    const blend = interpolator(node.runtime.colors, key, away[key], resting)
    node.set(key, blend ? blend(progress) : away[key])
  }
}

/** A `Container` that animates in and out. While it leaves, it takes no input. */
export function Presence(props: PresenceProps): JSX.Element {
  const { mounted, progress } = createPresence(() => props.when, props)

  function animate(node: HudNode): void {
    giveRef(props.ref, node)
    let away: PlainStyle = {}
    watch(progress, (now, before = 0) => {
      // A change of mind retraces the same path, so nothing jumps.
      if (before === 0 || before === 1) away = (before === 1 && props.exit) || props.enter || { opacity: 0 }
      showBetween(node as Node, away, now)
    })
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
