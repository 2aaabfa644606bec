import { type Color, type Gradient, Presence, useHud } from '@solid-hud/core'
import { type JSX, Show } from '@solid-hud/core/reactive'
import { NARROW } from '../authoring/narrow'
import { type WidgetProps, createParts } from '../authoring/parts'
import { createTimedText } from '../authoring/timed-text'
import { withAlpha } from '../theme/alpha'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'

/** The props of `Banner`. */
export interface BannerProps extends WidgetProps<'title' | 'subtitle' | 'rule'> {
  /** A new title starts the time again, and none hides the banner. */
  title: string | undefined
  /** A smaller line beneath. */
  subtitle?: string | undefined
  /** The colour of the rules and the glow; the theme's `accent` by default. */
  color?: Color | undefined
  /** Milliseconds on show, or `Infinity`; 3,000 by default. */
  duration?: number | undefined
  /** It has faded away. */
  onExpire?: (() => void) | undefined
}

const band = (color: Color): Gradient => ({
  type: 'linear',
  angle: 90,
  stops: [withAlpha(color, 0), color, color, withAlpha(color, 0)],
})

/** A large announcement that goes away by itself. */
export function Banner(props: BannerProps): JSX.Element {
  const { screen } = useHud()
  const theme = useTheme()
  const { Root, Part } = createParts('Banner', props)
  const { shown, last } = createTimedText(
    () => props.title,
    () => props.duration ?? 3000,
  )
  const isPhone = (): boolean => screen.width < scaled(theme, NARROW)
  const color = (): Color => props.color ?? theme.color.accent
  const Rule = (edge: { top?: 0; bottom?: 0 }): JSX.Element => (
    <Part
      name="rule"
      style={{
        position: 'absolute',
        insetInline: 0,
        height: 1,
        backgroundGradient: band(color()),
        ...edge,
      }}
    />
  )
  return (
    <Presence
      when={shown()}
      duration={theme.motion.slow}
      enter={{ opacity: 0, scale: 1.12 }}
      exit={{ opacity: 0 }}
      onExited={props.onExpire}
      style={{ alignSelf: 'center', maxWidth: '100%', pointerEvents: 'none' }}
    >
      <Root
        accessible={{ role: 'alert' }}
        style={{
          alignItems: 'center',
          textAlign: 'center',
          paddingBlock: theme.space.sm,
          // On a phone, the faded ends give way to the words.
          paddingInline: Math.min(theme.space.xl * 3, screen.width / 12),
          backgroundGradient: band(withAlpha(theme.color.sunken, 0.75)),
        }}
      >
        <Rule top={0} />
        <Part
          name="title"
          style={[
            theme.text('heading'),
            {
              fontSize: theme.font.title * (isPhone() ? 1 : 1.5),
              letterSpacing: isPhone() ? scaled(theme, 2) : scaled(theme, 5),
              textShadow: { color: withAlpha(color(), 0.7), blur: 12 },
            },
          ]}
        >
          {last()}
        </Part>
        <Show when={props.subtitle}>
          <Part name="subtitle" style={[theme.text('label'), { fontSize: theme.font.small, color: color() }]}>
            {props.subtitle}
          </Part>
        </Show>
        <Rule bottom={0} />
      </Root>
    </Presence>
  )
}
