import { useFrame, useHud } from '@solid-hud/core'
import { type Accessor, createContext, onCleanup, useContext, watch } from '@solid-hud/core/reactive'
import { hasRoom } from './axis'
import type { ScrollHandle } from './views'

/** In layout pixels a millisecond, at full tilt. */
export const STICK_SPEED = 1.1

/** Says whether a view, or one inside it, is using a player's stick on an axis. */
type StickUser = (player: number, axis: 'x' | 'y', tilt: number) => boolean

/** The views directly inside a view. */
export const InnerViews = /* @__PURE__ */ createContext<Set<StickUser>>()

interface StickOptions {
  /** The players whose focus is inside. */
  focused: Accessor<readonly number[]>
  /** The players whose sticks it follows. */
  followed: Accessor<readonly number[]>
  /** -1 where the horizontal axis runs leftwards. */
  sign: Accessor<number>
  onTilt(): void
}

/** Scrolls a view by the right stick, unless a view inside it has room. It returns the value for `InnerViews`. */
export function followStick(
  view: ScrollHandle,
  { focused, followed, sign, onTilt }: StickOptions,
): Set<StickUser> {
  const { input } = useHud()
  const inner = new Set<StickUser>()
  const usedInside: StickUser = (player, axis, tilt) => [...inner].some((uses) => uses(player, axis, tilt))
  const uses: StickUser = (player, axis, tilt) =>
    focused().includes(player) &&
    (hasRoom(view[axis], axis === 'x' ? tilt * sign() : tilt) || usedInside(player, axis, tilt))
  const siblings = useContext(InnerViews)?.add(uses)
  onCleanup(() => siblings?.delete(uses))

  watch(followed, (players) => {
    for (const player of players) {
      const stick = input.peek('scroll', player)
      useFrame((deltaMs) => {
        if (!stick.value) return
        const step = stick.value * STICK_SPEED * deltaMs
        onTilt()
        if (!usedInside(player, 'x', stick.x)) view.x.scrollBy(stick.x * step * sign())
        if (!usedInside(player, 'y', stick.y)) view.y.scrollBy(stick.y * step)
      })
    }
  })
  return inner
}
