import { type Hud, useBounds, useHud, usePlayer } from '@solid-hud/core'
import { type Accessor, createMemo, createSignal, watch } from '@solid-hud/core/reactive'
import type { Rect } from '@solid-hud/nav'
import { clipTo, sameBox } from '../scroll/geometry'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'

/** Where a player's overlays go, in layout pixels. Both are reactive. */
export interface Area {
  /** The player's panel, or else the screen. */
  readonly whole: Rect
  /** The part of that which is clear of notches and rounded corners. */
  readonly safe: Rect
}

/** No dialog fits a panel that is smaller than this along an axis, so along that one it gets the screen. */
const LEAST_PANEL = 160

/** The part of the screen that is safe to use, in layout pixels. */
export function safeRect({ screen }: Hud): Rect {
  const { top, right, bottom, left } = screen.safeArea
  return {
    x: left,
    y: top,
    width: Math.max(0, screen.width - left - right),
    height: Math.max(0, screen.height - top - bottom),
  }
}

/** The area of a player, who by default is the one whose scope the calling component is in. */
export function useArea(player: Accessor<number | undefined> = usePlayer()): Area {
  const hud = useHud()
  const theme = useTheme()
  const panel = createMemo(() => (player() === undefined ? undefined : hud.focus.panel(player())))
  const [box, setBox] = createSignal<Rect>()
  watch(panel, (node) => {
    if (!node) return
    function measure(): void {
      const { scale } = hud.screen
      const { x, y, width, height } = node!.bounds
      const now = { x: x / scale, y: y / scale, width: width / scale, height: height / scale }
      if (node!.visible) setBox((last) => (last && sameBox(last, now) ? last : now))
    }
    measure()
    useBounds(measure)
  })
  const whole = createMemo(() => {
    const screen = { x: 0, y: 0, width: hud.screen.width, height: hud.screen.height }
    const own = panel() && box() ? clipTo(box()!, screen) : screen
    const { x, width } = own.width < scaled(theme, LEAST_PANEL) ? screen : own
    const { y, height } = own.height < scaled(theme, LEAST_PANEL) ? screen : own
    return { x, y, width, height }
  })
  const safe = createMemo(() => clipTo(whole(), safeRect(hud)))
  return {
    get whole() {
      return whole()
    },
    get safe() {
      return safe()
    },
  }
}

/** The style of a node in a layer that covers a box of the screen. */
export const covering = ({ x, y, width, height }: Rect) =>
  ({ position: 'absolute', left: x, top: y, width, height }) as const
