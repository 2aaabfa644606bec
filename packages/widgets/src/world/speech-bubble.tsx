import { type HudNode, Presence, Shape, flattenStyle, nodePropNames } from '@solid-hud/core'
import { type JSX, split, withDefaults } from '@solid-hud/core/reactive'
import type { Rect } from '@solid-hud/nav'
import { clamp } from '@solid-hud/nav/common'
import { type WidgetProps, createParts } from '../authoring/parts'
import { createTimedText } from '../authoring/timed-text'
import { useArea } from '../overlays/area'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'
import { type AnchorProps, type WorldAnchorProps, createAnchor } from './world-anchor'

/** The props of `SpeechBubble`. */
export interface SpeechBubbleProps extends AnchorProps, WidgetProps<'tail'> {
  /** What is said. A new text starts the time again, and none hides the bubble. */
  text: string | undefined
  /** Milliseconds on show. Defaults to `2000 + 50 * text.length`. */
  duration?: number | undefined
  /** It has faded away. */
  onExpire?: (() => void) | undefined
}

/** The room that is left at the screen's edge, and between the tail and a corner of the bubble. */
const MARGIN = 4
const TAIL_INSET = 16

/** Words over a character, which go away by themselves. */
export function SpeechBubble(props: SpeechBubbleProps): JSX.Element {
  const theme = useTheme()
  const { Root, Part } = createParts('SpeechBubble', props)
  const { shown, last } = createTimedText(
    () => props.text,
    (text) => props.duration ?? 2000 + text.length * 50,
  )
  const area = useArea()
  let body: HudNode | undefined
  let tail: HudNode | undefined

  /** The words slide to stay on the screen, and the tail goes on pointing for as long as it can. */
  function keepOnScreen(left: number, top: number, { width, height }: Rect): void {
    const { safe } = area
    const x = clamp(left, safe.x + MARGIN, safe.x + safe.width - width - MARGIN) - left
    const y = clamp(top, safe.y + MARGIN, safe.y + safe.height - height - MARGIN) - top
    const reach = Math.max(0, width / 2 - scaled(theme, TAIL_INSET))
    body?.set('translateX', x || undefined)
    body?.set('translateY', y || undefined)
    tail?.set('translateX', clamp(0, x - reach, x + reach) || undefined)
    tail?.set('translateY', y || undefined)
  }

  const Bubble = (): JSX.Element => (
    <Presence
      when={shown()}
      enter={{ opacity: 0, translateY: scaled(theme, 8) }}
      exit={{ opacity: 0 }}
      onExited={props.onExpire}
      style={{ alignItems: 'center' }}
    >
      <Root
        ref={body}
        accessible={{ role: 'status' }}
        style={[
          theme.text('body'),
          {
            maxWidth: scaled(theme, 220),
            paddingInline: theme.space.md,
            paddingBlock: theme.space.xs + 2,
            borderRadius: 10,
            backgroundColor: theme.color.text,
            color: theme.color.sunken,
            fontSize: theme.font.small + 1,
            fontWeight: 600,
            textAlign: 'center',
            boxShadow: { color: '#0007', y: 3, blur: 8 },
          },
        ]}
      >
        {last()}
      </Root>
      <Part name="tail" ref={tail} style={{ marginTop: -1, color: theme.color.text }}>
        <Shape
          type="triangle"
          points={[
            [0, 0],
            [scaled(theme, 14), 0],
            [scaled(theme, 14) / 2, scaled(theme, 9)],
          ]}
          style={{ width: scaled(theme, 14), height: scaled(theme, 9) }}
        />
      </Part>
    </Presence>
  )
  const own = {
    get style() {
      return { pointerEvents: 'none', zIndex: flattenStyle(props.style).zIndex } as const
    },
    get children() {
      return <Bubble />
    },
  }
  return createAnchor(withDefaults(split(props, nodePropNames)[1], own) as WorldAnchorProps, keepOnScreen)
}
