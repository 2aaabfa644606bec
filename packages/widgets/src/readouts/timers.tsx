import { type JSX, createMemo, createSignal, watch } from '@solid-hud/core/reactive'
import { clamp } from '@solid-hud/nav/common'
import { giveHandle } from '../authoring/handle'
import { figures } from '../authoring/over-game'
import { type WidgetProps, createParts } from '../authoring/parts'
import { useNumbers } from '../locale/numbers'
import { useTheme } from '../theme/context'
import { type ClockProps, clockText, useClock } from './clock'

/** Reads and drives a countdown or a stopwatch. */
export interface TimerHandle {
  /** The milliseconds that it has run. Reactive. */
  readonly elapsed: number
  /** Starts again, from `elapsed` or 0. */
  reset(elapsed?: number): void
}

/** The props of `Stopwatch`. */
export interface StopwatchProps extends WidgetProps, ClockProps {
  /** Holds the time. It also holds whenever the game stops updating the HUD. False by default. */
  paused?: boolean | undefined
  /** How many digits follow the seconds; 0 by default. */
  decimals?: 0 | 1 | 2 | 3 | undefined
  /** Writes the time, given in milliseconds, in place of `m:ss`. `(ms) => String(Math.ceil(ms / 1000))` counts 3, 2, 1. */
  format?: ((ms: number) => string) | undefined
  /** Receives an object that can reset the time. */
  handle?: ((handle: TimerHandle) => void) | undefined
}

/** The props of `Countdown`. */
export interface CountdownProps extends StopwatchProps {
  /** In milliseconds. A new one starts it again. */
  duration: number
  /** Takes the theme's `danger` colour with fewer milliseconds left than this. */
  warnBelow?: number | undefined
  /** It reached zero. */
  onEnd?: (() => void) | undefined
}

function createTimer(
  name: 'Countdown' | 'Stopwatch',
  props: StopwatchProps & Partial<CountdownProps>,
): JSX.Element {
  const theme = useTheme()
  const { Root } = createParts(name, props)
  const down = name === 'Countdown'
  const [elapsed, setElapsed] = createSignal(0)
  const limit = createMemo(() => (down ? Math.max(0, props.duration || 0) : Infinity))
  const time = (): number => (down ? Math.max(0, limit() - elapsed()) : elapsed())
  const hasEnded = createMemo(() => elapsed() >= limit())
  const warns = createMemo(() => time() < (props.warnBelow ?? 0))
  const numbers = useNumbers()
  const clock = createMemo(() => clockText(time(), props.decimals ?? 0, down ? Math.ceil : Math.floor))
  const localClock = createMemo(() => numbers.digits(clock()))
  const text = createMemo(() => props.format?.(time()) ?? localClock())
  watch(limit, () => setElapsed(0))
  const isRunning = createMemo(() => !props.paused && !hasEnded())
  watch(isRunning, (runs) => {
    if (!runs) return
    useClock(props, (deltaMs) => {
      const next = clamp(elapsed() + deltaMs, 0, limit())
      setElapsed(next)
      if (next === limit()) props.onEnd?.()
    })
  })
  giveHandle(props, {
    get elapsed() {
      return elapsed()
    },
    reset: (to = 0) => {
      setElapsed(Math.max(0, to || 0))
    },
  })
  return (
    <Root
      ref={numbers.ref}
      accessible={{ role: 'timer' }}
      style={[figures(theme, theme.font.title), warns() && { color: theme.color.danger }]}
    >
      {text()}
    </Root>
  )
}

/** Shows the time that is left, on the HUD's clock or the game's. */
export const Countdown = (props: CountdownProps): JSX.Element => createTimer('Countdown', props)

/** Shows the time that has gone by, on the HUD's clock or the game's. */
export const Stopwatch = (props: StopwatchProps): JSX.Element => createTimer('Stopwatch', props)
