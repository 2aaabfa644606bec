import type { PlainStyle } from '@solid-hud/core'
import { type Accessor, createMemo, createSignal } from '@solid-hud/core/reactive'
import type { Rect } from '@solid-hud/nav'

/** The box around a field's single line. All is reactive. */
export interface LineBox {
  boxStyle: Accessor<PlainStyle | false>
  lineStyle: Accessor<PlainStyle | false>
  /** The width to scroll over, where that is not the box's. */
  contentWidth: Accessor<number | undefined>
  /** The line has been laid out. */
  measure(line: Rect): void
}

/** Layout rounds, so widths that are this close count as equal. */
const ROUNDING = 1

/**
 * While a line is edited, its box has a fixed size, so that a keystroke lays out the line and not the whole screen.
 * The box widens only when the text has outgrown a field that may itself be able to grow.
 */
export function createLineBox(isEditing: Accessor<boolean>, room: Accessor<number>): LineBox {
  const [line, measure] = createSignal<Rect>()
  const width = createMemo((last?: number) => {
    if (!isEditing() || !line()) return undefined
    if (last === undefined) return line()!.width
    const overflows = line()!.width > room() + ROUNDING
    const hasStoppedGrowing = last > room() + ROUNDING
    return overflows && !hasStoppedGrowing ? line()!.width : last
  })
  const isFixed = createMemo(() => width() !== undefined)
  const height = createMemo(() => line()?.height)
  return {
    boxStyle: () => isFixed() && { flexGrow: 0, width: width(), height: height() },
    lineStyle: () => isFixed() && { position: 'absolute', left: 0, top: 0, minWidth: room() },
    contentWidth: () => (isFixed() ? line()!.width : undefined),
    measure,
  }
}
