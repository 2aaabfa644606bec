import {
  type Accessor,
  type JSX,
  Show,
  createComponent,
  createMemo,
  split,
  untrack,
  watch,
  withDefaults,
} from '../reactive/index'
import { useRuntime } from '../hud/context'
import { Container } from '../components/container'
import type { PlainStyle } from '../contract/style'
import type { HudNode, ParentNodeProps } from '../contract/node'
import type { Easing } from './easing'
import { interpolator } from './interpolate'
import { createTween } from './tween'

/** How something comes and goes. */
export interface PresenceOptions {
  /** In milliseconds; 160 by default. */
  duration?: number | undefined
  /** `out` by default. */
  easing?: Easing | undefined
  /** It has fully arrived. */
  onEntered?: (() => void) | undefined
  /** It has gone. */
  onExited?: (() => void) | undefined
}

/** The props of `Presence`. */
export interface PresenceProps extends ParentNodeProps, PresenceOptions {
  /** Whether it should be there. */
  when: boolean
  /** The look that it enters from; `{ opacity: 0 }` by default. */
  enter?: PlainStyle | undefined
  /** The look that it leaves to; `enter` by default. */
  exit?: PlainStyle | undefined
}

/** Keeps something `mounted` until its `progress` has eased from 1 back to 0. Both are reactive. */
export function createPresence(
  when: Accessor<boolean>,
  options: PresenceOptions = {},
): { mounted: Accessor<boolean>; progress: Accessor<number> } {
  const progress = createTween(() => (when() ? 1 : 0), {
    from: 0,
    get duration() {
      return options.duration ?? 160
    },
    get easing() {
      return options.easing
    },
    onEnd: (value) => (value ? options.onEntered : options.onExited)?.(),
  })
  return { mounted: createMemo(() => when() || progress() !== 0), progress }
}

/** A `Container` that animates in and out. While it leaves, it takes no input. */
export function Presence(props: PresenceProps): JSX.Element {
  const { colors } = useRuntime('<Presence>')
  const { mounted, progress } = createPresence(() => props.when, props)

  function animate(node: HudNode): void {
    if (typeof props.ref === 'function') props.ref(node)
    let away: PlainStyle = {}
    let before = 0
    watch(progress, (now) => {
      // A change of mind retraces the same path, so nothing jumps.
      if (before === 0 || before === 1) away = (before === 1 && props.exit) || props.enter || { opacity: 0 }
      before = now
      for (const key of Object.keys(away) as (keyof PlainStyle)[]) {
        node.set(key, undefined)
        const resting = node.computedStyle[key] ?? (/^(opacity|scale|sweep$)/.test(key) ? 1 : 0)
        if (now !== 1)
          node.set(key, (interpolator(colors, key, away[key], resting)?.(now) ?? away[key]) as never)
      }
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
