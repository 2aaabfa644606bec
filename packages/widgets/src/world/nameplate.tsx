import { type Color, type NodeProps, Text } from '@solid-hud/core'
import { type JSX, Show } from '@solid-hud/core/reactive'
import { outlined } from '../authoring/over-game'
import { ProgressBar } from '../bars/progress-bar'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'
import { useTextRoom } from '../theme/text-room'
import { type AnchorProps, WorldAnchor } from './world-anchor'

/** The props of `Nameplate`. */
export interface NameplateProps extends AnchorProps, NodeProps {
  /**
   * The character's name. It is cut short if it is wider than the plate, which is 140 layout pixels unless its style
   * says otherwise.
   */
  name: string
  /** Health. Without it there is no bar. */
  value?: number | undefined
  /** The value at which the bar is full; 100 by default. */
  max?: number | undefined
  /** The bar's colour; the theme's `danger` by default. */
  color?: Color | undefined
}

/** A name and a health bar over a character. */
export function Nameplate(props: NameplateProps): JSX.Element {
  const theme = useTheme()
  const room = useTextRoom()
  return (
    <WorldAnchor
      {...props}
      style={[
        {
          width: scaled(theme, 140) * room.growth(theme.font.small),
          height: room.height(theme.font.small + scaled(theme, 12), theme.font.small),
          justifyContent: 'flex-end',
          pointerEvents: props.onPress ? 'solid' : 'none',
        },
        props.style,
      ]}
    >
      <Text
        style={[
          theme.text('body'),
          outlined(theme, 1.25),
          {
            fontSize: theme.font.small,
            fontWeight: 700,
            lineHeight: theme.font.small + 4,
            whiteSpace: 'nowrap',
            textOverflow: 'ellipsis',
            maxWidth: '100%',
          },
        ]}
      >
        {props.name}
      </Text>
      <Show when={props.value !== undefined}>
        <ProgressBar
          value={props.value ?? 0}
          max={props.max}
          accessible={{ label: props.name }}
          style={{
            width: scaled(theme, 58),
            height: scaled(theme, 7),
            borderWidth: 1,
            borderColor: theme.color.sunken,
            color: props.color ?? theme.color.danger,
          }}
        />
      </Show>
    </WorldAnchor>
  )
}
