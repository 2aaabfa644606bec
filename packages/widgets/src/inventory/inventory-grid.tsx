import type { HudNode } from '@solid-hud/core'
import { type JSX, createMemo, createSignal, provide } from '@solid-hud/core/reactive'
import { isCollapsed } from '../authoring/measure'
import { type WidgetProps, createParts } from '../authoring/parts'
import { type RowFilter, createRowFilter } from '../lists/filters'
import { createRowsInUse } from '../lists/rows-in-use'
import { Windowed } from '../lists/windowed'
import { useTheme } from '../theme/context'
import { slotsOf, useInventory } from './inventory'
import { ItemSlot, type SlotOptions } from './item-slot'
import type { InventoryItem } from './moves'
import { GridContext } from './slots'

/** The props of `InventoryGrid`. */
export interface InventoryGridProps extends SlotOptions, WidgetProps {
  /** How many slots make a row; 6 by default, and fewer where there is no room for them. */
  columns?: number | undefined
  /** As for `Table`. Items that fail are dimmed, and keep their places. */
  filters?: readonly RowFilter[] | undefined
}

/** With more slots than this, only the rows in view are made. */
const MOST_MOUNTED = 200

/** Shows every slot of one of an `Inventory`'s groups, in rows. A slot's id is the grid's, a hyphen, and its index. */
export function InventoryGrid(props: InventoryGridProps): JSX.Element {
  const theme = useTheme()
  const { contents, slots } = useInventory()
  const { Root } = createParts('InventoryGrid', props)
  const passes = createMemo(() => createRowFilter<InventoryItem>(props.filters ?? []))
  const gap = (): number => theme.space.xs
  const size = (): number => props.size ?? theme.size.large
  const stacks = createMemo(() => slotsOf(contents(), props.group), undefined, { equals: false })
  const count = createMemo(() => stacks().length)
  const keys = createMemo(() => Array.from({ length: count() }, (_, index) => index))
  const inUse = createRowsInUse<number>()
  const [root, setRoot] = createSignal<HudNode>()
  const [width, setWidth] = createSignal<number>()
  const fullWidth = (): number => (props.columns ?? 6) * (size() + gap()) - gap()
  // The extra pixel allows for rounding in layout.
  const perRow = createMemo(() =>
    Math.max(1, Math.floor(((width() ?? fullWidth()) + gap() + 1) / (size() + gap()))),
  )

  function slot(index: number): JSX.Element {
    const { ref, onFocusIn } = inUse.propsOf(index)
    const isDimmed = createMemo(() => !!stacks()[index] && !passes()(stacks()[index]!))
    return (
      <ItemSlot
        id={props.id && `${props.id}-${index}`}
        ref={ref}
        onFocusIn={onFocusIn}
        group={props.group}
        index={index}
        size={props.size}
        accepts={props.accepts}
        style={isDimmed() && { opacity: 0.25, focused: { opacity: 0.7 } }}
      />
    )
  }
  return (
    <Root
      ref={setRoot}
      onLayout={(box) => isCollapsed(root()!, box) || setWidth(box.width)}
      accessible={{ role: 'listbox' }}
      style={{ flexDirection: 'row', flexWrap: 'wrap', gap: gap(), width: fullWidth(), maxWidth: '100%' }}
    >
      {provide(GridContext, inUse.focus, () => (
        <Windowed
          keys={keys()}
          indexOf={(index) => index}
          host={root()}
          isVirtual={count() > MOST_MOUNTED}
          perRow={perRow()}
          rowHeight={size()}
          gap={gap()}
          inUse={inUse}
          kept={slots.carried().flatMap(({ from }) => (from.group === props.group ? from.index : []))}
        >
          {slot}
        </Windowed>
      ))}
    </Root>
  )
}
