import { GlyphAnimator } from '../content/text/glyph-animator'
import { type GlyphEffect, playerOf } from '../content/text/glyph-effects'
import type { TextContent } from '../content/text/text-content'
import { useHud } from '../frame/context'
import type { Node } from '../node/node'
import { type JSX, createMemo, onCleanup, watch } from '../reactive/index'
import { type TextProps, createText } from './text'
import { useFrame } from './use-frame'

/** The props of `AnimatedText`. */
export interface AnimatedTextProps extends TextProps {
  /** What moves each glyph. Nothing plays under reduced motion. */
  effect?: GlyphEffect | undefined
}

function playEffect(node: Node, props: AnimatedTextProps): void {
  const hud = useHud()
  const text = node.content as TextContent
  const wanted = createMemo(() => (hud.screen.reducedMotion ? undefined : props.effect))
  watch(wanted, (effect) => {
    if (!effect) return
    const player = playerOf(effect)
    if (!player) {
      node.runtime.complain(node, 'effect', `effect "${effect}" is not wave, shake, fade or a function`)
      return
    }
    const animator = new GlyphAnimator(text, player, (error) => hud.report(error))
    // A plain label has no spans, by which the animator tells new words.
    text.paragraph()
    text.motion = animator
    animator.repaint()
    useFrame((deltaMs) => animator.advance(deltaMs))
    onCleanup(() => {
      if (text.motion === animator) text.motion = undefined
      animator.repaint()
    })
  })
}

/** A `Text`, or a span in one, whose glyphs each move by themselves. They keep their places in the lines. */
export function AnimatedText(props: AnimatedTextProps): JSX.Element {
  const { node, element } = createText(props)
  playEffect(node, props)
  return element
}
