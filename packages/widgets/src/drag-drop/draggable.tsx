import type { StyleProp } from '@solid-hud/core'
import { type JSX, createMemo, watch } from '@solid-hud/core/reactive'
import { type WidgetProps, createParts } from '../authoring/parts'
import { sameFields } from '../identity/same-fields'
import { withAlpha } from '../theme/alpha'
import { useTheme } from '../theme/context'
import type { ActiveTheme } from '../theme/types'
import { type DragSpot, createDragSpot } from './create-drag-spot'
import { useDragState } from './provider'

/** The props of `Draggable`. */
export interface DraggableProps<T> extends WidgetProps<never, DragSpot<T>> {
  /** What a drop receives. An object is known by its `id` if it has one, and otherwise by its fields. */
  data: T
  /** What is shown while it is carried. Without it, that is a copy of the children. */
  preview?: (() => JSX.Element) | undefined
  /** It was dragged out over the game, and let go. */
  onDropOutside?: ((data: T) => void) | undefined
  /** What is shown. */
  children?: JSX.Element
}

/** The props of `DropZone`. */
export interface DropZoneProps<T> extends WidgetProps<never, DragSpot<T>> {
  /** Whether this may be put down here. Without it, anything may. */
  accepts?: ((data: T) => boolean) | undefined
  /** It was put down here. */
  onDrop: (data: T, player: number) => void
  /** What is shown. */
  children?: JSX.Element
}

/** Shows whether what is held over a spot would be taken. */
export function dropLook({ isOver, canDrop }: DragSpot<unknown>, theme: ActiveTheme): StyleProp {
  if (!isOver) return false
  const color = canDrop ? theme.color.success : theme.color.danger
  const look = { borderColor: color, boxShadow: { color: withAlpha(color, 0.7), blur: 12 } }
  return { ...look, focused: look, hovered: look }
}

const idOf = (data: unknown): unknown => (data as { id?: unknown } | undefined)?.id

/** Something that can be dragged, or picked up by a press. */
export function Draggable<T>(props: DraggableProps<T>): JSX.Element {
  const theme = useTheme()
  const data = createMemo(() => props.data)
  const { carries } = useDragState()
  const holds = (carried: T): boolean =>
    idOf(carried) === undefined ? sameFields(carried, data()) : idOf(carried) === idOf(data())
  const spot = createDragSpot<T>({
    pick: data,
    holds,
    preview: () => props.preview?.() ?? props.children,
    onDropOutside: (dropped) => props.onDropOutside?.(dropped),
  })
  // A drop is judged on the thing as it is now, and not as it was when picked up.
  watch(
    () => ({ carried: spot.carried, now: data() }),
    ({ carried, now }) => {
      if (carried === undefined || Object.is(carried, now) || !holds(carried)) return
      for (const carry of carries()) if (carry.data() === carried) carry.setData(now)
    },
  )
  const { Root } = createParts('Draggable', props, spot)
  return (
    <Root
      {...spot.props}
      accessible={{ role: 'button', selected: spot.carried !== undefined }}
      style={[theme.surface('focus'), { cursor: 'grab', opacity: spot.carried === undefined ? 1 : 0.4 }]}
    >
      {props.children}
    </Root>
  )
}

/** A place where things can be put down. */
export function DropZone<T>(props: DropZoneProps<T>): JSX.Element {
  const theme = useTheme()
  const spot = createDragSpot<T>({
    accepts: (data) => props.accepts?.(data) ?? true,
    onDrop: (data, player) => props.onDrop(data, player),
  })
  const { Root } = createParts('DropZone', props, spot)
  return (
    <Root
      {...spot.props}
      style={[
        theme.surface('field'),
        { padding: theme.space.sm },
        spot.canDrop && { borderColor: theme.color.accent },
        dropLook(spot, theme),
      ]}
    >
      {props.children}
    </Root>
  )
}
