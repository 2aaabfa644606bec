import { AnimatedText, type AnimatedTextProps, type HudNode, useTextFlow } from '@solid-hud/core'
import { type JSX, children, createMemo, createSignal, watch } from '@solid-hud/core/reactive'
import { mergeNodeProps } from '../authoring/merge-props'
import { type TypingProps, createTyping } from './typing'

/** The props of `Typewriter`. */
export interface TypewriterProps extends Omit<AnimatedTextProps, 'reveal' | 'revealFrom'>, TypingProps {
  /** Whatever names the line, such as its number. A change starts it again, even if the words are the same. */
  line?: unknown
  /** Shows the rest at once. False by default. */
  skip?: boolean | undefined
  /** All of the text is showing. */
  onEnd?: (() => void) | undefined
}

/** A `Text` that appears a character at a time, already wrapped. New content starts it again. */
export function Typewriter(props: TypewriterProps): JSX.Element {
  const content = children(() => props.children)
  const line = createMemo(() => props.line)
  const [node, setNode] = createSignal<HudNode>()
  const flow = useTextFlow(node)
  const typing = createTyping(props, { node, flow, skips: () => props.skip, onEnd: () => props.onEnd?.() })
  watch(() => [line(), content()], typing.restart)
  return (
    <AnimatedText {...mergeNodeProps({ ref: setNode }, props)} effect={props.effect} reveal={typing.shown()}>
      {content()}
    </AnimatedText>
  )
}
