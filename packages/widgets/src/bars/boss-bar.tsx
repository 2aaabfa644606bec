import { Container, useHud } from '@solid-hud/core'
import { Index, type JSX, createMemo, watch } from '@solid-hud/core/reactive'
import { outlined } from '../authoring/over-game'
import { type WidgetProps, createParts } from '../authoring/parts'
import { withAlpha } from '../theme/alpha'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'
import { GIVES_WAY } from '../theme/text-room'
import type { BarSprites } from './bar-sprites'
import { ProgressBar } from './progress-bar'
import { type MeterProps, shareOf } from './share'

/** The props of `BossBar`. The fill takes the style's `color`. */
export interface BossBarProps
  extends MeterProps, WidgetProps<'name' | 'title' | 'frame' | 'phase', { readonly phase: number }> {
  /** The boss's name. */
  name: string
  /** A smaller line beside it. */
  title?: string | undefined
  /** The shares of health, from 0 to 1, at which each later phase begins. */
  phases?: readonly number[] | undefined
  /** An amount in the units of `value`, drawn after it, or over its end when there is no room. */
  shield?: number | undefined
  /** As for `ProgressBar`. They take the place of the built-in frame and sheen. */
  sprites?: BarSprites | undefined
  /** Another phase began. The first is 0. */
  onPhase?: ((phase: number) => void) | undefined
}

/** A wide health bar with a name, a damage trail and a mark for each phase. */
export function BossBar(props: BossBarProps): JSX.Element {
  const theme = useTheme()
  const { screen } = useHud()
  const isEnlarged = (): boolean => screen.textScale > 1
  const phase = createMemo(
    () => props.phases?.filter((mark) => shareOf(props.value, props.max) <= mark).length ?? 0,
  )
  const { Root, Part } = createParts('BossBar', props, {
    get phase() {
      return phase()
    },
  })
  watch(phase, (now, before) => {
    if (before !== undefined) props.onPhase?.(now)
  })
  const sheen = { type: 'linear', stops: ['#fff5', '#fff0', '#0005'] } as const
  return (
    <Root
      accessible={{ role: 'group', label: props.name }}
      style={{
        width: scaled(theme, 520),
        maxWidth: '100%',
        gap: scaled(theme, 3),
        color: theme.color.danger,
        pointerEvents: 'none',
      }}
    >
      <Container
        style={{
          flexDirection: 'row',
          alignItems: 'center',
          gap: theme.space.sm,
          paddingInline: scaled(theme, 2),
          ...GIVES_WAY,
          // Enlarged, the title goes beneath the name.
          flexWrap: isEnlarged() ? 'wrap' : 'nowrap',
          whiteSpace: 'nowrap',
          textOverflow: 'ellipsis',
        }}
      >
        <Part
          name="name"
          style={[theme.text('heading'), outlined(theme), { fontSize: theme.font.large, flexShrink: 1 }]}
        >
          {props.name}
        </Part>
        <Part
          name="title"
          style={[
            theme.text('caption'),
            outlined(theme),
            isEnlarged() ? { flexGrow: 1, maxWidth: '100%' } : { flex: 1 },
          ]}
        >
          {props.title}
        </Part>
        <Index each={props.phases?.length ? [1, ...props.phases] : []}>
          {(_, index) => (
            <Part
              name="phase"
              style={{
                width: scaled(theme, 9),
                height: scaled(theme, 9),
                rotate: 45,
                borderWidth: 1,
                backgroundColor:
                  index <= props.phases!.length - phase() ? 'currentColor' : theme.color.sunken,
              }}
            />
          )}
        </Index>
      </Container>
      <Part
        name="frame"
        style={
          !props.sprites && {
            padding: scaled(theme, 2),
            borderWidth: 1,
            borderColor: withAlpha(theme.color.border, 0.9),
            backgroundColor: theme.color.sunken,
            boxShadow: { color: '#0008', y: 2, blur: 10 },
          }
        }
      >
        <ProgressBar
          ghost
          value={props.value}
          max={props.max}
          shield={props.shield}
          thresholds={props.thresholds}
          segments={props.phases}
          accessible={{ label: props.name }}
          sprites={props.sprites}
          style={[
            { color: 'currentColor', borderRadius: 0 },
            !props.sprites && { height: scaled(theme, 12) },
          ]}
        />
        <Container
          style={{
            position: 'absolute',
            inset: scaled(theme, 2),
            backgroundGradient: props.sprites ? 'none' : sheen,
            trimRight: 1 - shareOf(props.value, props.max),
          }}
        />
      </Part>
    </Root>
  )
}
