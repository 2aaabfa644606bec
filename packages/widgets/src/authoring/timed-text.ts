import { type Accessor, createMemo, createSignal, watch } from '@solid-hud/core/reactive'
import { createCountdown } from '../overlays/countdown'

/** Shows each new text for a time. `last` keeps the words while they fade, even once the game has cleared them. */
export function createTimedText(
  source: Accessor<string | undefined>,
  duration: (text: string) => number,
): { shown: Accessor<boolean>; last: Accessor<string> } {
  const text = createMemo(source)
  const [shown, setShown] = createSignal(false)
  watch(text, (now) => {
    setShown(!!now)
    if (now)
      createCountdown(
        () => duration(now),
        () => setShown(false),
      )
  })
  return { shown, last: createMemo<string>((before) => text() || before, '') }
}
