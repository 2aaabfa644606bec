import { type Accessor, createMemo, createSignal, untrack } from '@solid-hud/core/reactive'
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

/** Keeps a view on the same content while that content moves. All is reactive. */
export interface ScrollAnchor {
  /** The offset to begin at. */
  start(): number
  /** Notes what is at an offset, and gives a function that finds the offset of that later. */
  mark(offset: number, max: number): Accessor<number>
}

/** One call of `scrollTo`. Each is a new object, so that it is told from an earlier one for the same offset. */
interface ScrollRequest {
  readonly to: number
}

/** Where an axis is, and the last request that this takes into account. */
interface Position {
  readonly request: ScrollRequest | undefined
  readonly at: number
  readonly findAgain: Accessor<number> | undefined
}

export function createAxis(
  enabled: Accessor<boolean>,
  viewport: Accessor<number>,
  content: Accessor<number>,
  anchor?: ScrollAnchor,
): ScrollAxis {
  const [request, setRequest] = createSignal<ScrollRequest>()
  // Rounding in layout must not make a view scroll.
  const max = (): number => (enabled() && content() - viewport() > 0.5 ? content() - viewport() : 0)
  // Before the first layout there is no limit to hold an offset to.
  const limit = (to: number): number => clamp(to, 0, viewport() ? max() : Infinity)

  function aimAfter(before: Position | undefined): number {
    const asked = request()
    if (asked && asked !== before?.request && asked.to !== before?.at) return asked.to
    if (!before) return anchor?.start() ?? 0
    return before.findAgain?.() ?? before.at
  }
  // An effect that corrected the offset would make all that reads it run twice, which Solid 2 warns of.
  const position = createMemo<Position>((before) => {
    const at = limit(aimAfter(before))
    return { request: request(), at, findAgain: anchor?.mark(at, max()) }
  })
  const offset = createMemo(() => Math.min(position().at, max()))

  /** On Solid 2, a memo does not know of a request until the next flush. */
  const latest = (): number => (request() === position().request ? position().at : request()!.to)
  const scrollTo = (to: number): void =>
    untrack(() => {
      setRequest({ to: limit(to) })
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
        const to = Math.min(latest(), max()) + distance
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
