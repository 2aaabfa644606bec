import { type HudFocusEvent, type HudNode, useFrame } from '@solid-hud/core'
import { type Accessor, createSignal, watch } from '@solid-hud/core/reactive'
import { findControl, nearestInView } from '../scroll/geometry'

/** A node that takes focus only while it holds no control, so that a pad has something to stand on. */
export interface StandIn {
  isNeeded: Accessor<boolean>
  /** Looks for a control now, and again once the frame is laid out, since virtual rows arrive late. */
  inspect(): void
  /** For the node. It passes focus on to a control that has turned up unnoticed. */
  onFocusIn(event: HudFocusEvent): void
}

export function createStandIn(node: Accessor<HudNode>): StandIn {
  const [isNeeded, setNeeded] = createSignal(false)
  const [isStale, setStale] = createSignal(false)
  function look(): void {
    // Nothing that is hidden can take focus, which says nothing of what it holds.
    if (node().visible) setNeeded(!findControl(node()))
  }
  watch(isStale, (stale) => {
    if (!stale) return
    useFrame(
      () => {
        setStale(false)
        look()
      },
      { afterLayout: true },
    )
  })
  return {
    isNeeded,
    inspect() {
      look()
      setStale(true)
    },
    onFocusIn({ target, related, player }) {
      if (target !== node()) setNeeded(false)
      else nearestInView(target, (related ?? target).bounds)?.focus(player)
    },
  }
}
