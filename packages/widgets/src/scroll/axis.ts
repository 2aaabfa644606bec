import { type Accessor, createMemo, createSignal, untrack, watch } from '@solid-hud/core/reactive'
import { clamp } from '@solid-hud/nav/common'

/** One axis of a scroll view, in layout pixels from its start. Its numbers are reactive. */
export interface ScrollAxis {
  /** How far it is scrolled, in layout pixels. Reactive. */
  readonly offset: number
  /** The largest offset. */
  readonly max: number
  /** The size of what can be seen. */
  readonly viewport: number
  /** The size of what there is. */
  readonly content: number
  /** Goes as near to an offset as it can. */
  scrollTo(offset: number): void
  /** Moves by a distance, and returns the part of it that there was no room for. */
  scrollBy(distance: number): number
}

export function createAxis(
  enabled: Accessor<boolean>,
  viewport: Accessor<number>,
  content: Accessor<number>,
): ScrollAxis {
  const [wanted, setWanted] = createSignal(0)
  // Rounding in layout must not make a view scroll.
  const max = (): number => (enabled() && content() - viewport() > 0.5 ? content() - viewport() : 0)
  const offset = createMemo(() => Math.min(wanted(), max()))
  watch(max, (most) => viewport() > 0 && wanted() > most && setWanted(most))
  // Before the first layout there is no limit to hold an offset to.
  const scrollTo = (to: number): void =>
    untrack(() => {
      setWanted(clamp(to, 0, viewport() ? max() : Infinity))
    })
  return {
    get offset() {
      return offset()
    },
    get max() {
      return max()
    },
    get viewport() {
      return viewport()
    },
    get content() {
      return content()
    },
    scrollTo,
    scrollBy: (distance) =>
      untrack(() => {
        const to = Math.min(wanted(), max()) + distance
        scrollTo(to)
        return to - clamp(to, 0, max())
      }),
  }
}

/** Whether an axis can move at all in the direction of `distance`. */
export const hasRoom = (axis: ScrollAxis, distance: number): boolean =>
  distance < 0 ? axis.offset > 0 : distance > 0 && axis.offset < axis.max

/** Scrolls as little as will show a span, with a margin where there is room for one. */
export function revealSpan(axis: ScrollAxis, start: number, size: number, margin: number): void {
  const spare = axis.viewport - size
  const gap = clamp(spare / 2, 0, margin)
  const [a, b] = [start - gap, start + gap - spare]
  if (axis.max) axis.scrollTo(clamp(axis.offset, Math.min(a, b), Math.max(a, b)))
}
