import { type HudNode, Text, type TextProps, useFrame, useHud } from '@solid-hud/core'
import { type JSX, children, createSignal, watch } from '@solid-hud/core/reactive'
import { mergeNodeProps } from '../authoring/merge-props'

/** The props of `Typewriter`. */
export interface TypewriterProps extends Omit<TextProps, 'reveal'> {
  /** Characters a second; 40 by default. */
  speed?: number | undefined
  /** Shows the rest at once. */
  skip?: boolean | undefined
  /** All of the text is showing. */
  onEnd?: (() => void) | undefined
}

const lengthOf = (child: unknown): number =>
  typeof child !== 'object'
    ? typeof child === 'boolean'
      ? 0
      : String(child ?? '').length
    : (child as HudNode | null)?.textContent.length || 1

/** A `Text` that appears a character at a time, already wrapped. New children start it again. */
export function Typewriter(props: TypewriterProps): JSX.Element {
  const { screen } = useHud()
  const content = children(() => props.children)
  const [shown, setShown] = createSignal(0)
  watch(content.toArray, (parts) => {
    let progress = setShown(0)
    const stop = useFrame((deltaMs) => {
      progress += ((props.speed ?? 40) * deltaMs) / 1000
      if (
        progress < parts.reduce((sum: number, part) => sum + lengthOf(part), 0) &&
        !props.skip &&
        !screen.reducedMotion
      ) {
        setShown(Math.floor(progress))
        return
      }
      stop()
      setShown(Infinity)
      props.onEnd?.()
    })
  })
  return (
    <Text {...mergeNodeProps({}, props)} reveal={shown()}>
      {content()}
    </Text>
  )
}
