import type { HudNode, HudPointerEvent } from '@solid-hud/core'
import type { JSX } from '@solid-hud/core/reactive'
import { clamp } from '@solid-hud/nav/common'
import { dragHandlers } from '../authoring/drag'
import type { Parts } from '../authoring/parts'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'
import type { ScrollAxis } from './axis'

/** The width of the strip that takes the pointer. */
export const GUTTER = 12
const SHORTEST_THUMB = 24

interface ScrollbarProps {
  axis: ScrollAxis
  vertical: boolean
  /** -1 where the axis runs leftwards. */
  sign: number
  Part: Parts<'scrollbar' | 'thumb'>['Part']
  onGrab(): void
}

export function Scrollbar(props: ScrollbarProps): JSX.Element {
  const theme = useTheme()
  const { axis, vertical, Part } = props
  const length = (): number =>
    clamp(
      axis.viewport ** 2 / axis.content,
      Math.min(scaled(theme, SHORTEST_THUMB), axis.viewport),
      axis.viewport,
    )
  const travel = (): number => Math.max(1, axis.viewport - length())
  const start = (): number => (axis.offset / (axis.max || 1)) * travel()
  let track!: HudNode
  let grip = 0

  function along(event: HudPointerEvent): number {
    const { x, y } = track.toLocal(event)
    return vertical ? y : props.sign < 0 ? track.layout.width - x : x
  }
  const drag = dragHandlers({
    onStart(event) {
      props.onGrab()
      grip = along(event) - start()
      if (grip < 0 || grip > length()) grip = length() / 2
    },
    onMove: (_, event) => axis.scrollTo(((along(event) - grip) / travel()) * axis.max),
  })

  return (
    <Part
      name="scrollbar"
      ref={track}
      {...drag}
      accessible={{ hidden: true }}
      style={[
        { position: 'absolute', color: theme.color.border, hovered: { color: theme.color.accent } },
        vertical
          ? { top: 0, bottom: 0, insetInlineEnd: 0, width: scaled(theme, GUTTER), alignItems: 'center' }
          : {
              left: 0,
              right: 0,
              bottom: 0,
              height: scaled(theme, GUTTER),
              alignItems: 'center',
              flexDirection: 'row',
            },
      ]}
    >
      <Part
        name="thumb"
        style={[
          { backgroundColor: 'currentColor', borderRadius: 2 },
          vertical
            ? { width: scaled(theme, 4), height: length(), translateY: start() }
            : { height: scaled(theme, 4), width: length(), translateX: start() * props.sign },
        ]}
      />
    </Part>
  )
}
