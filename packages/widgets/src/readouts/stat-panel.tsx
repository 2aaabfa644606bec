import type { Color } from '@solid-hud/core'
import { Index, type JSX, Show } from '@solid-hud/core/reactive'
import { figures } from '../authoring/over-game'
import { type WidgetProps, createParts } from '../authoring/parts'
import { Icon } from '../icons/icon'
import type { IconSource } from '../icons/sources'
import { useTheme } from '../theme/context'

/** One row of a `StatPanel`. */
export interface Stat {
  label: string
  value: JSX.Element
  icon?: IconSource | undefined
  /** The value's colour. */
  color?: Color | undefined
}

/** The props of `StatPanel`. */
export interface StatPanelProps extends WidgetProps<'title' | 'row' | 'label' | 'value'> {
  /** A heading above the rows. */
  title?: string | undefined
  /** From the top down. */
  stats: readonly Stat[]
}

/** Labels and their values, in two columns. */
export function StatPanel(props: StatPanelProps): JSX.Element {
  const theme = useTheme()
  const { Root, Part } = createParts('StatPanel', props)
  return (
    <Root
      accessible={{ role: 'list', label: props.title }}
      style={[
        theme.surface('panel'),
        {
          minWidth: 180,
          padding: theme.space.md,
          paddingInline: theme.space.md + 4,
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
      <Index each={props.stats}>
        {(stat) => (
          <Part
            name="row"
            accessible={{ role: 'listitem' }}
            style={[
              theme.text('body'),
              { flexDirection: 'row', alignItems: 'center', gap: theme.space.sm, color: theme.color.muted },
            ]}
          >
            <Show when={stat().icon}>
              <Icon src={stat().icon} size={16} />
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
              {stat().value}
            </Part>
          </Part>
        )}
      </Index>
    </Root>
  )
}
