import { Presence, Shape, flattenStyle, nodePropNames } from '@solid-hud/core'
import { type JSX, split } from '@solid-hud/core/reactive'
import { type WidgetProps, createParts } from '../authoring/parts'
import { createTimedText } from '../authoring/timed-text'
import { useTheme } from '../theme/context'
import { type AnchorProps, WorldAnchor } from './world-anchor'

/** The props of `SpeechBubble`. */
export interface SpeechBubbleProps extends AnchorProps, WidgetProps<'tail'> {
  /** What is said. A new text starts the time again, and none hides the bubble. */
  text: string | undefined
  /** Milliseconds on show. By default 2 seconds, and 50 ms for each character. */
  duration?: number | undefined
  /** It has faded away. */
  onExpire?: (() => void) | undefined
}

/** Words over a character, which go away by themselves. */
export function SpeechBubble(props: SpeechBubbleProps): JSX.Element {
  const theme = useTheme()
  const { Root, Part } = createParts('SpeechBubble', props)
  const { shown, last } = createTimedText(
    () => props.text,
    (text) => props.duration ?? 2000 + text.length * 50,
  )
  return (
    <WorldAnchor
      {...split(props, nodePropNames)[1]}
      style={{ pointerEvents: 'none', zIndex: flattenStyle(props.style).zIndex }}
    >
      <Presence
        when={shown()}
        enter={{ opacity: 0, translateY: 8 }}
        exit={{ opacity: 0 }}
        onExited={props.onExpire}
        style={{ alignItems: 'center' }}
      >
        <Root
          accessible={{ role: 'status' }}
          style={[
            theme.text('body'),
            {
              maxWidth: 220,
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
        <Part name="tail" style={{ marginTop: -1, color: theme.color.text }}>
          <Shape
            type="triangle"
            points={[
              [0, 0],
              [14, 0],
              [7, 9],
            ]}
            style={{ width: 14, height: 9 }}
          />
        </Part>
      </Presence>
    </WorldAnchor>
  )
}
