import { Index, type JSX, createMemo } from '@solid-hud/core/reactive'
import { type WidgetProps, createParts } from '../authoring/parts'
import { type RowFilter, createRowFilter } from '../lists/filters'
import { useTheme } from '../theme/context'
import { slotsOf, useInventory } from './inventory'
import { ItemSlot, type SlotOptions } from './item-slot'
import type { InventoryItem } from './moves'

/** The props of `InventoryGrid`. */
export interface InventoryGridProps extends SlotOptions, WidgetProps {
  /** 6 by default. */
  columns?: number | undefined
  /** As for `Table`. Items that fail are dimmed, and keep their places. */
  filters?: readonly RowFilter[] | undefined
}

/** Every slot of a group, in rows. A slot's id is the grid's, a hyphen, and its index. */
export function InventoryGrid(props: InventoryGridProps): JSX.Element {
  const theme = useTheme()
  const { contents } = useInventory()
  const { Root } = createParts('InventoryGrid', props)
  const passes = createMemo(() => createRowFilter<InventoryItem>(props.filters ?? []))
  const gap = (): number => theme.space.xs
  return (
    <Root
      accessible={{ role: 'listbox' }}
      style={{
        flexDirection: 'row',
        flexWrap: 'wrap',
        gap: gap(),
        width: (props.columns ?? 6) * ((props.size ?? theme.size.large) + gap()) - gap(),
      }}
    >
      <Index each={slotsOf(contents(), props.group)}>
        {(item, index) => (
          <ItemSlot
            id={props.id && `${props.id}-${index}`}
            group={props.group}
            index={index}
            size={props.size}
            accepts={props.accepts}
            style={!!item() && !passes()(item()!) && { opacity: 0.25, focused: { opacity: 0.7 } }}
          />
        )}
      </Index>
    </Root>
  )
}
