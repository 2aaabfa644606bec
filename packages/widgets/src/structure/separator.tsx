import type { JSX } from '@solid-hud/core/reactive'
import { type WidgetProps, createParts } from '../authoring/parts'
import { useTheme } from '../theme/context'

/** The props of `Separator`. */
export interface SeparatorProps extends WidgetProps {
  /** Stands upright, for use in a row. False by default. */
  vertical?: boolean | undefined
}

/** Divides the children of a column or a row with a thin line. */
export function Separator(props: SeparatorProps): JSX.Element {
  const theme = useTheme()
  const { Root } = createParts('Separator', props)
  return (
    <Root
      accessible={{ role: 'separator' }}
      style={[
        { alignSelf: 'stretch', backgroundColor: theme.color.divider },
        props.vertical
          ? { width: 1, marginInline: theme.space.xs }
          : { height: 1, marginBlock: theme.space.xs },
      ]}
    />
  )
}
