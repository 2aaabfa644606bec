import type { JSX } from '@solid-hud/core/reactive'
import { type WidgetProps, createParts } from '../authoring/parts'
import { useTheme } from '../theme/context'

/** The props of `Panel`. */
export interface PanelProps extends WidgetProps {
  /** What it holds. */
  children?: JSX.Element
}

/**
 * Groups its children in a padded column, on the theme's background for panels.
 *
 * @example
 * ```tsx
 * <Panel style={{ position: 'absolute', top: 16, left: 16 }}>
 *   <Text>{gold()} gold</Text>
 * </Panel>
 * ```
 */
export function Panel(props: PanelProps): JSX.Element {
  const theme = useTheme()
  const { Root } = createParts('Panel', props)
  return (
    <Root
      style={[theme.text('body'), theme.surface('panel'), { padding: theme.space.lg, gap: theme.space.sm }]}
    >
      {props.children}
    </Root>
  )
}
