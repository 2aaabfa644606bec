import type { Color } from '@solid-hud/core'
import { type JSX, Show } from '@solid-hud/core/reactive'
import { figures } from '../authoring/over-game'
import { type WidgetProps, createParts } from '../authoring/parts'
import { Icon } from '../icons/icon'
import type { IconSource } from '../icons/sources'
import { Keyed } from '../identity/keyed'
import { BY_LABEL } from '../identity/match-items'
import { STATS_WORDS } from '../locale/catalogue'
import { useNumbers } from '../locale/numbers'
import { useWords } from '../locale/words'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'
import { type ClockProps, clockText } from './clock'
import { createPace } from './pace'

/** One row of a `StatPanel`. */
export interface Stat {
  /** What it is known by as the rows change; its label by default. A new one starts its rate again. */
  id?: string | number | undefined
  /** Its name, in the first column. */
  label: string
  /** What is shown in the second column. */
  value: JSX.Element
  /** A picture beside the label. */
  icon?: IconSource | undefined
  /** The value's colour. */
  color?: Color | undefined
  /** Adds how much it has changed in an hour, on average since the row appeared. */
  rate?: boolean | undefined
  /** Adds the time until it reaches this at that rate. */
  goal?: number | undefined
  /** The number that `rate` and `goal` follow, where `value` is not that number. */
  amount?: number | undefined
}

/** The props of `StatPanel`. */
export interface StatPanelProps
  extends WidgetProps<'title' | 'row' | 'label' | 'value' | 'pace'>, ClockProps {
  /** A heading above the rows. */
  title?: string | undefined
  /** From the top down. */
  stats: readonly Stat[]
  /** In place of `1,200/h`. */
  formatRate?: ((perHour: number) => string) | undefined
  /** In place of `12:30 to go`. It is given 0 once the goal is met, and `Infinity` while it is getting no nearer. */
  formatTimeToGoal?: ((ms: number) => string) | undefined
}

/** Shows a list of stats, with their labels and values in two columns. */
export function StatPanel(props: StatPanelProps): JSX.Element {
  const theme = useTheme()
  const { Root, Part } = createParts('StatPanel', props)
  const numbers = useNumbers()
  const say = useWords(STATS_WORDS)
  const timeToGoText = (ms: number): string =>
    ms === 0 ? say('done') : say('toGo', { time: numbers.digits(clockText(ms, 0, Math.ceil)) })
  const written = (value: JSX.Element): JSX.Element =>
    typeof value === 'number' ? numbers.format(value) : value

  function PaceLine(line: { stat: Stat }): JSX.Element {
    const { perHour, timeTo } = createPace(() => line.stat.amount ?? Number(line.stat.value), props)
    function text(): string {
      const { rate, goal } = line.stat
      const pace = perHour() ?? 0
      const pieces: string[] = []
      if (rate)
        pieces.push(props.formatRate?.(pace) ?? say('perHour', { amount: numbers.format(pace, 'rate') }))
      if (goal !== undefined) pieces.push((props.formatTimeToGoal ?? timeToGoText)(timeTo(goal)))
      return pieces.join(' · ')
    }
    return (
      <Part
        name="pace"
        style={[
          theme.text('caption'),
          { marginTop: -theme.space.xs, textAlign: 'end', fontVariantNumeric: 'tabular-nums' },
        ]}
      >
        {text()}
      </Part>
    )
  }

  return (
    <Root
      ref={numbers.ref}
      accessible={{ role: 'list', label: props.title }}
      style={[
        theme.surface('panel'),
        {
          minWidth: scaled(theme, 180),
          padding: theme.space.md,
          paddingInline: theme.space.md + scaled(theme, 4),
          gap: theme.space.xs,
          pointerEvents: 'none',
        },
      ]}
    >
      <Show when={props.title}>
        <Part
          name="title"
          style={[
            theme.text('label'),
            {
              color: theme.color.accent,
              paddingBottom: theme.space.xs,
              borderBottomWidth: 1,
              borderColor: theme.color.divider,
            },
          ]}
        >
          {props.title}
        </Part>
      </Show>
      <Keyed each={props.stats ?? []} by={BY_LABEL}>
        {(stat) => (
          <>
            <Part
              name="row"
              accessible={{ role: 'listitem' }}
              style={[
                theme.text('body'),
                { flexDirection: 'row', alignItems: 'center', gap: theme.space.sm, color: theme.color.muted },
              ]}
            >
              <Show when={stat().icon}>
                <Icon src={stat().icon} size={scaled(theme, 16)} />
              </Show>
              <Part name="label" style={{ flexGrow: 1, flexShrink: 1, marginInlineEnd: theme.space.md }}>
                {stat().label}
              </Part>
              <Part
                name="value"
                style={[
                  figures(theme, theme.font.medium),
                  { textOutline: 'none', color: stat().color ?? theme.color.text },
                ]}
              >
                {written(stat().value)}
              </Part>
            </Part>
            <Show when={stat().rate || stat().goal !== undefined}>
              <PaceLine stat={stat()} />
            </Show>
          </>
        )}
      </Keyed>
    </Root>
  )
}
