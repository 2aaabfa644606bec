import { type HudNode, type NodeProps, useBounds, useHud } from '@solid-hud/core'
import { type Accessor, createSignal, mapArray, onCleanup, watch } from '@solid-hud/core/reactive'
import type { ActionEvent, Rect } from '@solid-hud/nav'
import { STEPS } from '../authoring/direction'
import { isDirect } from '../gestures/referee'
import type { ScrollAxis } from './axis'
import { nearestInView, sameBox } from './geometry'
import type { ScrollHandle } from './views'

/** What following focus needs of a scroll view. */
interface View extends ScrollHandle {
  content(): HudNode
  /** A descendant's box, measured from the start of each axis. */
  boxOf(node: HudNode): Rect
  /** Scrolls a little in a direction, and says whether there was room to. */
  nudge(direction: string): boolean
}

/** Where a player's control was at the last look. */
interface Sighting {
  readonly node: HudNode
  readonly box: Rect
  /** The size and the scale of the view. */
  readonly frame: string
  readonly isInView: boolean
}

/** A span with no size is all that an inner view has left of a control, and counts while it is on the edge. */
const shows = ({ offset, viewport, max }: ScrollAxis, start: number, size: number): boolean =>
  !max ||
  (size
    ? start + size > offset + 1 && start < offset + viewport - 1
    : start >= offset && start <= offset + viewport)

/** Keeps each player's control in view, unless they have scrolled away from it. A direction then starts from the view. */
export function followFocus(view: View): { players: Accessor<readonly number[]>; handlers: NodeProps } {
  const hud = useHud()
  const [players, setPlayers] = createSignal<readonly number[]>([])
  const sightings = new Map<number, Sighting>()
  let isTouched = false

  function sight(node: HudNode): Sighting {
    const box = view.boxOf(node)
    return {
      node,
      box,
      frame: `${view.x.viewport} ${view.y.viewport} ${hud.screen.scale}`,
      isInView: shows(view.x, box.x, box.width) && shows(view.y, box.y, box.height),
    }
  }

  /** Returns whether the player's control is in view. */
  function keepInView(player: number): boolean {
    const last = sightings.get(player)
    if (!last?.node.visible || !view.content().contains(last.node)) return true
    let now = sight(last.node)
    // What a pointer is on must stay under it, so a control that merely moves is followed only for keys and pads.
    const hasMoved = hud.focus.isVisible(player) && !sameBox(now.box, last.box)
    if (last.isInView && (hasMoved || now.frame !== last.frame)) {
      view.reveal(last.node)
      now = sight(last.node)
    }
    sightings.set(player, now)
    return now.isInView
  }

  function resume({ action, phase, player }: ActionEvent): boolean {
    const from = hud.focus.current(player)
    if (!from || phase === 'release') return false
    if (action === 'affirm') view.reveal(from)
    if (!STEPS[action]) return false
    const control = nearestInView(view.content(), from.bounds)
    if (!control || control === from) return view.nudge(action)
    control.focus(player)
    return true
  }

  const followers = mapArray(players, (player) => {
    const [isAway, setAway] = createSignal(false)
    useBounds(() => setAway(!keepInView(player)))
    watch(isAway, (away) => {
      // It goes before the control, since a slider that is out of sight must not take the direction.
      if (away) onCleanup(hud.input.pushResponder({ onAction: resume }, { intercept: true, player }))
    })
  })
  watch(followers, () => {})

  const handlers: NodeProps = {
    onPointerEnter(event) {
      isTouched = isDirect(event.pointerType)
    },
    onPointerLeave() {
      isTouched = false
    },
    onFocusIn({ target, player }) {
      if (hud.focus.current(player) !== target) return
      if (hud.focus.isVisible(player) || !(isTouched || target.hovered)) view.reveal(target)
      sightings.set(player, sight(target))
      if (!players().includes(player)) setPlayers([...players(), player])
    },
    onFocusOut({ player }) {
      sightings.delete(player)
      setPlayers(players().filter((other) => other !== player))
    },
  }
  return { players, handlers }
}
