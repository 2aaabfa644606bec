import { type StyleProp, scope } from '@solid-hud/core'
import type { JSX } from '@solid-hud/core/reactive'
import { rowStyle } from '../controls/row'
import { useTheme } from '../theme/context'
import type { ActiveTheme } from '../theme/types'
import { Popover, type PopoverProps } from './popover'

export const menuItemStyle = (theme: ActiveTheme): StyleProp => [
  rowStyle(theme),
  { minHeight: theme.size.medium - 4 },
]

/** A popover that holds a column of choices. */
export function Menu(props: PopoverProps): JSX.Element {
  const theme = useTheme()
  return (
    <Popover
      placement="bottom-start"
      focusScope={scope({ wrap: 'vertical' })}
      parts={{ root: { maxHeight: theme.size.medium * 8 }, body: { padding: 2, gap: 0 } }}
      {...props}
    />
  )
}
