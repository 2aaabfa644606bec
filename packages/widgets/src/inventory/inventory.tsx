import { type Accessor, type JSX, createContext, provide, useContext } from '@solid-hud/core/reactive'
import type { ActionName } from '@solid-hud/nav'
import { type ValueProps, createValue } from '../authoring/value'
import { DragDropProvider } from '../drag-drop/provider'
import type { CarriedItem, InventoryContents, InventoryItem, InventoryMove } from './moves'
import { type Slots, createSlots } from './slots'

/** The props of `Inventory`. `onChange` is given new contents; the old ones are never changed. */
export interface InventoryProps<Item extends InventoryItem = InventoryItem> extends ValueProps<
  InventoryContents<Item>
> {
  /** Return false to refuse a move. It is also asked while an item is carried, to light the slots. */
  canMove?: ((move: InventoryMove<Item>) => boolean) | undefined
  /** A move was made, for a game that applies it by itself, or sends it to a server. */
  onMove?: ((move: InventoryMove<Item>) => void) | undefined
  /** An item was dragged out over the game. It stays in its slot unless the game removes it. */
  onDropOutside?: ((carried: CarriedItem<Item>) => void) | undefined
  /** In place of the built-in tooltip's content. */
  tooltip?: ((item: Item) => JSX.Element) | undefined
  /** The action that picks up half of the focused stack; `openContextMenu` by default. */
  splitAction?: ActionName | undefined
  /** What a screen reader calls a slot with no item; `Empty` by default. */
  emptyLabel?: string | undefined
  /** The grids, slots and hotbars that share the contents. */
  children?: JSX.Element
}

interface InventoryState {
  readonly props: InventoryProps
  readonly contents: Accessor<InventoryContents>
  readonly slots: Slots
  change(next: InventoryContents): void
}

const InventoryContext = /* @__PURE__ */ createContext<InventoryState>()

export function useInventory(): InventoryState {
  const state = useContext(InventoryContext)
  if (!state) throw new Error('solid-hud: slots need an <Inventory> around them.')
  return state
}

/** The slots of a group. */
export function slotsOf(contents: InventoryContents, group: string): InventoryContents[string] {
  if (Object.hasOwn(contents, group)) return contents[group]!
  throw new Error(
    `solid-hud: the inventory has no group "${group}". It has ${Object.keys(contents).join(', ') || 'none'}.`,
  )
}

/** Lets items move between the grids, equipment slots and hotbars inside it. It adds no box to the layout. */
export function Inventory<Item extends InventoryItem>(given: InventoryProps<Item>): JSX.Element {
  const props = given as unknown as InventoryProps
  const [contents, change] = createValue(props, {})
  const Inside = (): JSX.Element =>
    provide(InventoryContext, { props, contents, change, slots: createSlots(contents) }, () => props.children)
  return (
    <DragDropProvider>
      <Inside />
    </DragDropProvider>
  )
}
