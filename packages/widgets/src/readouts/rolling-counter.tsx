import { createTween } from '@solid-hud/core'
import { type JSX, createMemo } from '@solid-hud/core/reactive'
import { figures } from '../authoring/over-game'
import { type WidgetProps, createParts } from '../authoring/parts'
import { useTheme } from '../theme/context'

/** The props of `RollingCounter`. */
export interface RollingCounterProps extends WidgetProps {
  /** What is not a finite number counts as 0. */
  value: number
  /** The milliseconds that a change takes; 600 by default. */
  duration?: number | undefined
  /** Turns the number on show into text. By default it is rounded, and grouped as in the player's locale. */
  format?: ((value: number) => string) | undefined
}

/** A number that counts up or down to each new value. */
export function RollingCounter(props: RollingCounterProps): JSX.Element {
  const theme = useTheme()
  const { Root } = createParts('RollingCounter', props)
  const target = createMemo(() => (Number.isFinite(props.value) ? props.value : 0))
  const shown = createTween(target, {
    get duration() {
      return props.duration ?? 600
    },
    easing: 'out',
  })
  const grouping = new Intl.NumberFormat()
  const format = (value: number): string => props.format?.(value) ?? grouping.format(Math.round(value) || 0)
  const text = createMemo(() => format(shown()))
  return (
    <Root accessible={{ role: 'status', label: format(target()) }} style={figures(theme, theme.font.title)}>
      {text()}
    </Root>
  )
}
