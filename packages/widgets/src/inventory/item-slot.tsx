import { Container, type PressEvent, usePlayer } from '@solid-hud/core'
import { type JSX, Show, createMemo, split, untrack, useContext, watch } from '@solid-hud/core/reactive'
import { mergeNodeProps } from '../authoring/merge-props'
import { type WidgetProps, createParts } from '../authoring/parts'
import { createDragSpot } from '../drag-drop/create-drag-spot'
import { dropLook } from '../drag-drop/draggable'
import { useDragState } from '../drag-drop/provider'
import { Icon } from '../icons/icon'
import type { IconSource } from '../icons/sources'
import { INVENTORY_WORDS } from '../locale/catalogue'
import { useWords } from '../locale/words'
import { Tooltip } from '../overlays/tooltip'
import { useTheme } from '../theme/context'
import { slotsOf, useInventory } from './inventory'
import { ItemDetails, ItemFace, slotLook } from './item-face'
import { type InventoryItem, type InventoryMove, applyMove, countOf, isSameSlot, planMove } from './moves'
import { GridContext, type Payload, type Slot } from './slots'

/** What a slot takes: a `type`, one of several, or whatever passes a test. */
export type SlotRule = string | readonly string[] | ((item: InventoryItem) => boolean)

/** What slots, grids and hotbars share. */
export interface SlotOptions {
  /** The name of the group in the inventory's contents. */
  group: string
  /** The width and height of a slot in layout pixels; the theme's large size by default. */
  size?: number | undefined
  /** What may be put here: an item's `type`, a list of types, or a function. Without it, anything may. */
  accepts?: SlotRule | undefined
}

/** The props of `ItemSlot`. With `onPress`, a press no longer picks the item up. */
export interface ItemSlotProps
  extends SlotOptions, WidgetProps<never, { readonly item: InventoryItem | undefined }> {
  /** Its place in the group; 0 by default. */
  index?: number | undefined
  /** Shown faintly while it is empty, such as a helmet for the head. */
  placeholder?: IconSource | undefined
  /** Drawn over the item. */
  children?: JSX.Element
}

/** One slot of an `Inventory`. With `accepts` and a `placeholder` it is an equipment slot. */
export function ItemSlot(props: ItemSlotProps): JSX.Element {
  const theme = useTheme()
  const say = useWords(INVENTORY_WORDS)
  const inventory = useInventory()
  const { carries } = useDragState()
  const { slots } = inventory
  const owner = usePlayer()
  const focusSibling = useContext(GridContext)
  let slot!: Slot
  const address = createMemo(() => ({ group: props.group, index: props.index ?? 0 }))
  const item = createMemo(() => slotsOf(inventory.contents(), props.group)[address().index] ?? undefined)
  const { Root } = createParts('ItemSlot', split(props, ['onPress'])[1], {
    get item() {
      return item()
    },
  })
  const size = (): number => props.size ?? theme.size.large

  function fits(candidate: InventoryItem): boolean {
    const { accepts } = props
    return typeof accepts === 'function'
      ? accepts(candidate)
      : !accepts || [accepts].flat().includes(candidate.type!)
  }
  function take(half: boolean | undefined, of?: number): Payload | undefined {
    const stack = item()
    return (
      stack && {
        owner: slots,
        from: address(),
        item: stack,
        count: half ? Math.ceil((of ?? countOf(stack)) / 2) : countOf(stack),
      }
    )
  }
  function plan(payload: Payload): InventoryMove | undefined {
    const move = payload?.owner === slots ? planMove(inventory.contents(), payload, address()) : undefined
    if (!move || !fits(move.item)) return undefined
    if (move.kind === 'swap' && !slots.at(move.from).every((source) => source.fits(item()!))) return undefined
    return inventory.props.canMove?.(move) === false ? undefined : move
  }
  const spot = createDragSpot<Payload>({
    pick: (pointer) => take(pointer?.shiftKey),
    holds: (payload) =>
      payload?.owner === slots && isSameSlot(payload.from, address()) && payload.item.id === item()?.id,
    preview: (payload) => (
      <Container style={[slotLook(theme, size(), payload.item), { opacity: 0.92 }]}>
        <ItemFace item={payload.item} count={payload.count} size={size()} />
      </Container>
    ),
    accepts: (payload) => !!plan(payload),
    onDrop(payload, player) {
      const move = plan(payload)!
      slots.dropped(player, move)
      inventory.change(applyMove(inventory.contents(), move))
      inventory.props.onMove?.(move)
    },
    onDropOutside: ({ from, item: stack, count }) =>
      inventory.props.onDropOutside?.({ from, item: stack, count }),
    get onPress() {
      return props.onPress
    },
  })
  function pickHalf(player: number): boolean {
    const payload = props.onPress ? undefined : take(true, spot.carried?.count)
    if (payload) spot.pickUp(payload, player)
    return !!payload
  }
  const isBusy = createMemo(() => carries().some(({ player }) => (owner() ?? player) === player))
  const left = (stack: InventoryItem): number => countOf(stack) - (spot.carried?.count ?? 0)
  const label = (): string =>
    item()
      ? `${item()!.name}${countOf(item()!) > 1 ? ` × ${countOf(item()!)}` : ''}`
      : (inventory.props.emptyLabel ?? say('empty'))
  const handlers = mergeNodeProps(spot.props, {
    ref(node) {
      watch(address, (now) => {
        slot = { node, address: now, fits, focusSibling }
        slots.add(slot)
      })
    },
    onFocus: ({ player }) => slots.enter(player, slot),
    onPointerDown(event) {
      if (event.button === 2) pickHalf(event.player)
    },
    onDoublePress: ({ player }: PressEvent) => {
      if (item() && countOf(item()!) > 1) pickHalf(player)
    },
    onAction: ({ action, phase, player }) =>
      phase === 'press' && action === (inventory.props.splitAction ?? 'openContextMenu') && pickHalf(player),
  })

  return (
    <Tooltip
      open={item() && !isBusy() ? undefined : false}
      content={
        <Show when={item()} keyed>
          {(stack) => untrack(() => inventory.props.tooltip?.(stack)) ?? <ItemDetails item={stack} />}
        </Show>
      }
    >
      <Root
        {...handlers}
        accessible={{ role: 'option', label: label(), selected: !!spot.carried }}
        style={[
          slotLook(theme, size(), item()),
          spot.canDrop && !!props.accepts && { borderColor: theme.color.success },
          dropLook(spot, theme),
        ]}
      >
        <Show
          when={item()}
          fallback={
            props.placeholder && (
              <Icon
                src={props.placeholder}
                size={Math.round(size() * 0.6)}
                style={{ color: theme.color.muted, opacity: 0.25 }}
              />
            )
          }
        >
          {(stack) => (
            <ItemFace
              item={stack()}
              count={left(stack())}
              size={size()}
              opacity={left(stack()) > 0 ? 1 : 0.3}
            />
          )}
        </Show>
        {props.children}
      </Root>
    </Tooltip>
  )
}
