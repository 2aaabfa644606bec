import { createTween } from '@solid-hud/core'
import { type JSX, createMemo } from '@solid-hud/core/reactive'
import { figures } from '../authoring/over-game'
import { type WidgetProps, createParts } from '../authoring/parts'
import { useNumbers } from '../locale/numbers'
import { useTheme } from '../theme/context'

/** The props of `RollingCounter`. */
export interface RollingCounterProps extends WidgetProps {
  /** What is not a finite number counts as 0. */
  value: number
  /** The milliseconds that a change takes; 600 by default. */
  duration?: number | undefined
  /** Turns the number on show into text. Without it, the number is rounded, and grouped as its `lang` does. */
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
  const numbers = useNumbers()
  const format = (value: number): string =>
    props.format?.(value) ?? numbers.format(Math.round(value), 'grouped')
  const text = createMemo(() => format(shown()))
  return (
    <Root
      ref={numbers.ref}
      accessible={{ role: 'status', label: format(target()) }}
      style={figures(theme, theme.font.title)}
    >
      {text()}
    </Root>
  )
}
