import { type HudNode, useAnimate } from '@solid-hud/core'
import { type JSX, bind, createMemo, watch } from '@solid-hud/core/reactive'
import { CENTERED, COVER, figures } from '../authoring/over-game'
import { type WidgetProps, createParts } from '../authoring/parts'
import { useNumbers } from '../locale/numbers'
import { withAlpha } from '../theme/alpha'
import { useTheme } from '../theme/context'
import { GIVES_WAY } from '../theme/text-room'
import { shareOf } from './share'

/** The props of `Cooldown`. */
export interface CooldownProps extends WidgetProps<'sweep' | 'flash' | 'label', { readonly share: number }> {
  /** The milliseconds left; 0 when it is ready. */
  remaining: number
  /** The milliseconds of the whole cooldown. */
  duration: number
  /** The width and height in layout pixels; the theme's large size by default. */
  size?: number | undefined
  /** Whether the seconds that are left are shown; true by default. */
  showTime?: boolean | undefined
  /** What is cooling down, usually an `Icon`. */
  children?: JSX.Element
}

/**
 * Shows how long an ability needs to recharge. A shade sweeps clockwise off its children, and it flashes when ready.
 */
export function Cooldown(props: CooldownProps): JSX.Element {
  const theme = useTheme()
  const animate = useAnimate()
  const numbers = useNumbers()
  const share = createMemo(() => shareOf(props.remaining, props.duration))
  const isReady = createMemo(() => !share())
  const { Root, Part } = createParts('Cooldown', props, {
    get share() {
      return share()
    },
  })
  const size = (): number => props.size ?? theme.size.large
  const seconds = createMemo(() => {
    if (isReady() || props.remaining === Infinity) return ''
    return props.remaining > 900
      ? numbers.format(Math.ceil(props.remaining / 1000))
      : numbers.format(Math.ceil(props.remaining / 100) / 10, 'tenths')
  })
  // It changes in every frame, so it is set by itself and the rest of the style is not read again.
  const sweep = (node: HudNode): void => bind(share, (left) => node.set('sweep', -left))
  const flash = (node: HudNode): void =>
    watch(isReady, (ready, was) => {
      if (ready && was === false) animate(node, { opacity: [0.8, 0] }, { duration: theme.motion.slow })
    })
  return (
    <Root
      ref={numbers.ref}
      accessible={{
        role: props.onPress ? 'button' : 'timer',
        get value() {
          return seconds() || 0
        },
      }}
      style={[
        theme.surface('control'),
        CENTERED,
        { width: size(), height: size(), overflow: 'hidden', pointerEvents: props.onPress ? 'auto' : 'none' },
        { borderColor: isReady() ? theme.color.accent : theme.color.border },
      ]}
    >
      {props.children}
      <Part
        name="sweep"
        ref={sweep}
        style={[COVER, { backgroundColor: withAlpha(theme.color.sunken, 0.78) }]}
      />
      <Part name="flash" ref={flash} style={[COVER, { backgroundColor: theme.color.focus, opacity: 0 }]} />
      <Part name="label" style={[COVER, CENTERED, GIVES_WAY, figures(theme, Math.round(size() * 0.4))]}>
        {props.showTime === false ? '' : seconds()}
      </Part>
    </Root>
  )
}
