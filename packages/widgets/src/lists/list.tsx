import type { Accessor, JSX } from '@solid-hud/core/reactive'
import { NaturalWidth } from '../authoring/natural-width'
import { type WidgetProps, createParts } from '../authoring/parts'
import { useTheme } from '../theme/context'
import { type RowState, type RowsProps, VirtualRows } from './virtual-rows'

/** The props of `List`. Without `rowHeight`, each row is measured when it comes into view. */
export interface ListProps<Row> extends RowsProps<Row>, WidgetProps<'row' | 'empty'> {
  /** The height that a row is taken to have until it is measured. */
  estimatedRowHeight?: number | undefined
  /** Stays at the end as rows arrive, until the player scrolls away from it. */
  stickToEnd?: boolean | undefined
  /** Makes a row's content. It runs once for as long as the row's key stays in view. */
  children: (row: Accessor<Row>, state: RowState) => JSX.Element
}

/** A virtual list. Its rows take focus if they can be selected or pressed. */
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
