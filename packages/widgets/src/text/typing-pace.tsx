import { AnimatedText, type AnimatedTextProps, type HudNode } from '@solid-hud/core'
import { type JSX, children } from '@solid-hud/core/reactive'
import { mergeNodeProps } from '../authoring/merge-props'

/** The props of `TypingPace`. */
export interface TypingPaceProps extends Omit<AnimatedTextProps, 'reveal' | 'revealFrom'> {
  /** The milliseconds to wait before it. */
  pause?: number | undefined
  /** Multiplies the speed at which its children are typed. `Infinity` shows them at once. */
  speed?: number | undefined
}

type Pace = Pick<TypingPaceProps, 'pause' | 'speed'>

/** The span carries its own pace, since it may be made far from whatever types it. */
export const paceOf = (node: HudNode): Pace | undefined => (node as { pace?: Pace }).pace

/** A span that makes a `Typewriter` or a `Dialogue` wait, or type its children at another speed. */
export function TypingPace(props: TypingPaceProps): JSX.Element {
  const content = children(() => props.children)
  const ref = (node: HudNode): unknown => Object.assign(node, { pace: props })
  return (
    <AnimatedText {...mergeNodeProps({ ref }, props)} effect={props.effect}>
      {content.toArray().length ? content() : ''}
    </AnimatedText>
  )
}
