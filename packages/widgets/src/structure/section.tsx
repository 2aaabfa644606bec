import { Text } from '@solid-hud/core'
import { type JSX, Show } from '@solid-hud/core/reactive'
import { type WidgetProps, createParts } from '../authoring/parts'
import { type ValueProps, createValue } from '../authoring/value'
import { Chevron } from '../controls/marks'
import { useTheme } from '../theme/context'

/** The props of `Section`. Its value is whether it is expanded, and starts true. */
export interface SectionProps extends WidgetProps<'header' | 'rule' | 'body'>, ValueProps<boolean> {
  /** Its heading. */
  title: string
  /** Lets the player fold it away by its header. False by default. */
  collapsible?: boolean | undefined
  /** Its body. */
  children?: JSX.Element
}

/** Puts a heading over a group of controls. If it is `collapsible`, its value is whether it is expanded. */
export function Section(props: SectionProps): JSX.Element {
  const theme = useTheme()
  const { Root, Part } = createParts('Section', props)
  const [expanded, change] = createValue(props, true)
  return (
    <Root
      accessible={{ role: 'group', label: props.title }}
      style={[theme.text('body'), { gap: theme.space.xs }]}
    >
      <Part
        name="header"
        accessible={props.collapsible ? { role: 'button', expanded: expanded() } : { role: 'heading' }}
        onPress={props.collapsible ? ({ target, player }) => change(!expanded(), target, player) : undefined}
        style={[
          theme.text('label'),
          props.collapsible && theme.surface('item'),
          {
            flexDirection: 'row',
            alignItems: 'center',
            gap: theme.space.md,
            minHeight: theme.size.small,
            paddingInline: theme.space.md,
            fontSize: theme.font.small,
            color: theme.color.accent,
          },
        ]}
      >
        <Text style={{ flexShrink: 1 }}>{props.title}</Text>
        <Part name="rule" style={{ flexGrow: 1, height: 1, backgroundColor: theme.color.divider }} />
        <Show when={props.collapsible}>
          <Chevron towards={expanded() ? 'up' : 'down'} />
        </Show>
      </Part>
      <Part name="body" style={{ display: expanded() ? 'flex' : 'none', gap: theme.space.xs / 2 }}>
        {props.children}
      </Part>
    </Root>
  )
}
