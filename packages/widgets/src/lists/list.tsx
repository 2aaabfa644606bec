import type { Accessor, JSX } from '@solid-hud/core/reactive'
import { NaturalWidth } from '../authoring/natural-width'
import { type WidgetProps, createParts } from '../authoring/parts'
import { useTheme } from '../theme/context'
import { type RowState, type RowsProps, VirtualRows } from './virtual-rows'

/** The props of `List`. Without `rowHeight`, each row is measured when it comes into view. */
export interface ListProps<Row> extends RowsProps<Row>, WidgetProps<'row' | 'empty'> {
  /** The layout pixels that a row is taken to need until it is measured; the theme's medium size by default. */
  estimatedRowHeight?: number | undefined
  /** Stays at the end as rows arrive, until the player scrolls away from it. False by default. */
  stickToEnd?: boolean | undefined
  /** Makes a row's content. It runs once for as long as the row's key stays in view. */
  children: (row: Accessor<Row>, state: RowState) => JSX.Element
}

/**
 * Shows any number of rows in a view that scrolls, and makes nodes only for those in view. Its rows take focus if they
 * can be selected or pressed.
 *
 * @example
 * ```tsx
 * <List rows={quests()} rowKey={(quest) => quest.id}>
 *   {(quest) => <Text>{quest().title}</Text>}
 * </List>
 * ```
 */
export function List<Row>(props: ListProps<Row>): JSX.Element {
  const theme = useTheme()
  const { Root, Part } = createParts('List', props)
  const selects = (): boolean => (props.selection ?? 'none') !== 'none'
  const isInteractive = (): boolean => selects() || !!props.onRowPress
  return (
    <Root accessible={{ role: selects() ? 'listbox' : 'list' }} style={{ flexShrink: 1 }}>
      <VirtualRows
        name="List"
        Part={Part}
        given={props}
        rows={props.rows ?? []}
        rowHeight={props.rowHeight}
        estimate={props.estimatedRowHeight}
        sticks={props.stickToEnd}
        rowsTakeFocus={isInteractive()}
        hasStops={isInteractive()}
        rowStyle={
          isInteractive() && {
            paddingInline: theme.space.md,
            paddingBlock: props.rowHeight ? 0 : theme.space.sm,
          }
        }
      >
        {(row, state) => props.children(row, state)}
      </VirtualRows>
      <NaturalWidth width={theme.size.medium * 6} />
    </Root>
  )
}
