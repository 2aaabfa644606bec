import { Container, type PlainStyle } from '@solid-hud/core'
import { Index, type JSX, Show, createMemo } from '@solid-hud/core/reactive'
import { clamp } from '@solid-hud/nav/common'
import { COVER } from '../authoring/over-game'
import { type WidgetProps, createParts } from '../authoring/parts'
import { Icon } from '../icons/icon'
import type { IconSource } from '../icons/sources'
import { withAlpha } from '../theme/alpha'
import { useTheme } from '../theme/context'
import { type MeterProps, shareOf, thresholdColor } from './share'

/** The props of `Pips`. Full pips take the style's `color`. */
export interface PipsProps extends MeterProps, WidgetProps<'pip'> {
  /** How many pips there are, up to 200. A fraction in `value` fills part of one. */
  max: number
  /** The picture of a pip. Without it, each is an upright bar. */
  icon?: IconSource | undefined
  /** The height of a pip; 20 by default. */
  size?: number | undefined
}

const MAX_PIPS = 200

/** A row of hearts, rounds or charges. */
export function Pips(props: PipsProps): JSX.Element {
  const theme = useTheme()
  const { Root, Part } = createParts('Pips', props)
  const size = (): number => props.size ?? 20
  const count = createMemo(() => clamp(Math.ceil(props.max), 0, MAX_PIPS))
  const fills = createMemo(() =>
    Array.from({ length: count() }, (_, index) => clamp(props.value - index, 0, 1)),
  )
  const Layer = (layer: { style: PlainStyle }): JSX.Element => (
    <Show
      when={props.icon}
      fallback={
        <Container style={[COVER, { backgroundColor: 'currentColor', borderRadius: 1.5 }, layer.style]} />
      }
    >
      <Container
        style={[
          COVER,
          {
            color: layer.style.color,
            width: size() * (1 - (layer.style.trimRight ?? 0)),
            overflow: 'hidden',
          },
        ]}
      >
        <Icon
          src={props.icon}
          size={size()}
          style={{ position: 'absolute', left: 0, tint: 'currentColor' }}
        />
      </Container>
    </Show>
  )
  return (
    <Root
      accessible={{
        role: 'meter',
        min: 0,
        get max() {
          return count()
        },
        get value() {
          return clamp(props.value, 0, count())
        },
      }}
      style={{
        flexDirection: 'row',
        flexWrap: 'wrap',
        gap: 3,
        pointerEvents: 'none',
        color: theme.color.accent,
      }}
    >
      <Index each={fills()}>
        {(fill) => (
          <Part
            name="pip"
            style={{
              width: props.icon ? size() : Math.round(size() * 0.35),
              height: size(),
              color: thresholdColor(props.thresholds, shareOf(props.value, props.max)),
            }}
          >
            <Layer style={{ color: withAlpha(theme.color.muted, 0.3) }} />
            <Layer style={{ trimRight: 1 - fill() }} />
          </Part>
        )}
      </Index>
    </Root>
  )
}
