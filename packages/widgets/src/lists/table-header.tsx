import { type HudNode, type Point, Shape, Text } from '@solid-hud/core'
import type { ActionEvent } from '@solid-hud/nav'
import { type JSX, Show, createMemo, createSignal, watch } from '@solid-hud/core/reactive'
import { isRightToLeft } from '../authoring/direction'
import { dragHandlers } from '../authoring/drag'
import type { Parts } from '../authoring/parts'
import { isSlide } from '../gestures/referee'
import { distanceIn } from '../gestures/space'
import { COMMON_WORDS } from '../locale/catalogue'
import { useWords } from '../locale/words'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'
import { FITTED } from '../theme/text-room'
import type { TableSort } from './columns'

interface HeaderCellProps extends Pick<Parts<'headerCell' | 'resizer'>, 'Part'> {
  label: string
  width: number
  alignEnd: boolean
  direction: TableSort['direction'] | undefined
  sortable: boolean
  resizable: boolean | undefined
  onSort: (node: HudNode, player: number) => void
  onResize: (width: number) => void
  /** Where it begins in the row, and how much of the row can be seen. */
  start: number
  room: number
  /** Asks to be scrolled into view. */
  onReveal: () => void
}

/** How far one pull of a trigger moves a column's edge. */
const RESIZE_STEP = 24
const ARROW = [
  [0, 6],
  [5, 0],
  [10, 6],
] as const

/** The head of one column, which sorts it and resizes it. */
export function HeaderCell(props: HeaderCellProps): JSX.Element {
  const theme = useTheme()
  const say = useWords(COMMON_WORDS)
  const { Part } = props
  const [node, setNode] = createSignal<HudNode>()
  watch(
    createMemo(() => node()?.focusVisible && `${props.start} ${props.width} ${props.room}`),
    (place) => {
      if (place) props.onReveal()
    },
  )
  /** The width that the drag has asked for so far, and where the pointer was then. */
  let wanted = 0
  let previous: Point
  const drag = dragHandlers({
    starts(moved, event) {
      wanted = props.width
      previous = { x: event.x - moved.x, y: event.y - moved.y }
      return isSlide('x', moved, event)
    },
    onMove(_, event) {
      const { x } = distanceIn(event.currentTarget, previous, event)
      previous = { x: event.x, y: event.y }
      wanted += isRightToLeft(event.currentTarget) ? -x : x
      props.onResize(wanted)
    },
  })
  function onAction({ action, phase }: ActionEvent): boolean {
    if (!props.resizable || (action !== 'hotkey3' && action !== 'hotkey4')) return false
    if (phase === 'press') props.onResize(props.width + (action === 'hotkey3' ? -RESIZE_STEP : RESIZE_STEP))
    return true
  }
  return (
    <Part
      name="headerCell"
      focusable={props.sortable || !!props.resizable}
      onPress={props.sortable ? ({ target, player }) => props.onSort(target, player) : undefined}
      onAction={onAction}
      ref={setNode}
      onFocus={({ target }) => target.hovered || props.onReveal()}
      accessible={{
        role: 'columnheader',
        label: props.direction ? `${props.label}, ${say(props.direction)}` : props.label,
      }}
      style={[
        (props.sortable || props.resizable) && theme.surface('item'),
        theme.text('label'),
        FITTED,
        {
          width: props.width,
          flexDirection: props.alignEnd ? 'row-reverse' : 'row',
          alignItems: 'center',
          gap: theme.space.xs,
          paddingInline: theme.space.md,
          fontSize: theme.font.small,
          color: props.direction ? theme.color.accent : theme.color.muted,
        },
      ]}
    >
      <Text style={{ flexShrink: 1 }}>{props.label}</Text>
      <Show when={props.direction}>
        <Shape type="triangle" points={ARROW} style={{ scaleY: props.direction === 'ascending' ? 1 : -1 }} />
      </Show>
      <Show when={props.resizable}>
        <Part
          name="resizer"
          {...drag}
          style={{
            position: 'absolute',
            insetInlineEnd: -1,
            insetBlock: theme.space.xs,
            width: scaled(theme, 12),
            borderInlineEndWidth: 2,
            borderColor: theme.color.border,
            cursor: 'col-resize',
            hovered: { borderColor: theme.color.accent },
          }}
        />
      </Show>
    </Part>
  )
}
