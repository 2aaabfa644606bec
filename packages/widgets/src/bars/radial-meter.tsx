import type { PlainStyle } from '@solid-hud/core'
import { type JSX, createMemo } from '@solid-hud/core/reactive'
import { clamp } from '@solid-hud/nav/common'
import { CENTERED, COVER, figures } from '../authoring/over-game'
import { type WidgetProps, createParts } from '../authoring/parts'
import { withAlpha } from '../theme/alpha'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'
import { GIVES_WAY } from '../theme/text-room'
import { type MeterProps, describeMeter, shareOf, thresholdColor } from './share'

/** The props of `RadialMeter`. The fill takes the style's `color`. */
export interface RadialMeterProps
  extends MeterProps, WidgetProps<'track' | 'fill' | 'label', { readonly share: number }> {
  /** The diameter in layout pixels; 64 by default. */
  size?: number | undefined
  /** The ring's width in layout pixels. The size divided by ten by default. */
  thickness?: number | undefined
  /** The degrees that the ring covers, with the gap at the bottom; 360 by default. */
  arc?: number | undefined
  /** Shown in the middle. */
  children?: JSX.Element
}

/** Shows an amount as a ring or a gauge that fills clockwise. Its children go in the middle. */
export function RadialMeter(props: RadialMeterProps): JSX.Element {
  const theme = useTheme()
  const share = createMemo(() => shareOf(props.value, props.max))
  const { Root, Part } = createParts('RadialMeter', props, {
    get share() {
      return share()
    },
  })
  const size = (): number => props.size ?? scaled(theme, 64)
  function ring(filled: number, rim: number): PlainStyle {
    const arc = clamp(props.arc ?? 360, 0, 360)
    return {
      position: 'absolute',
      inset: -rim,
      borderRadius: '50%',
      borderWidth: (props.thickness ?? size() / 10) + rim * 2,
      sweepStart: arc === 360 ? 0 : -arc / 2,
      sweep: (filled * arc) / 360,
    }
  }
  return (
    <Root
      accessible={describeMeter(share)}
      style={{ width: size(), height: size(), color: theme.color.accent, pointerEvents: 'through' }}
    >
      <Part name="track" style={[ring(1, 1), { borderColor: withAlpha(theme.color.sunken, 0.8) }]} />
      <Part name="fill" style={[ring(share(), 0), { color: thresholdColor(props.thresholds, share()) }]} />
      <Part name="label" style={[COVER, CENTERED, GIVES_WAY, figures(theme, Math.round(size() * 0.3))]}>
        {props.children}
      </Part>
    </Root>
  )
}
