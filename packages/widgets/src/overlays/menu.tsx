import type { StyleProp } from '@solid-hud/core'
import { type JSX, withDefaults } from '@solid-hud/core/reactive'
import { rowStyle } from '../controls/row'
import { useTheme } from '../theme/context'
import type { ActiveTheme } from '../theme/types'
import { type PopoverProps, createPopover } from './popover'

export const menuItemHeight = (theme: ActiveTheme): number => theme.size.medium - 4

export const menuItemStyle = (theme: ActiveTheme): StyleProp => [
  rowStyle(theme),
  { minHeight: menuItemHeight(theme) },
]

/** A popover that holds a column of choices. */
export function Menu(props: PopoverProps & { isSubmenu?: boolean | undefined }): JSX.Element {
  const theme = useTheme()
  const defaults = {
    placement: 'bottom-start' as const,
    focusScope: { wrap: 'vertical' },
    get parts() {
      return { root: { maxHeight: theme.size.medium * 8 }, body: { padding: 2, gap: 0 } }
    },
  }
  return createPopover(withDefaults(defaults, props) as PopoverProps, !props.isSubmenu)
}
