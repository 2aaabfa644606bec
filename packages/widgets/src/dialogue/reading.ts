import { type HudNode, useTextFlow } from '@solid-hud/core'
import { type Accessor, batch, createMemo, createSignal, watch } from '@solid-hud/core/reactive'
import { type TypingProps, createTyping } from '../text/typing'
import { type Page, WHOLE, pageAt, wordsOn } from './pages'

/** How far the player has read in a line. Every read is reactive. */
export interface Reading {
  readonly page: Accessor<Page>
  /** The offset up to which the text is drawn. */
  readonly shown: Accessor<number>
  readonly words: Accessor<string>
  /** `turning` waits at the end of a page that is not the last. */
  readonly stage: Accessor<'typing' | 'turning' | 'read'>
  /** Finishes the page that is being typed, or else turns it. */
  goOn(): void
  setText(node: HudNode): void
  setHeight(height: number): void
}

/** Types a text a page at a time. It starts again when `turn` changes, and when the words do. */
export function createReading(props: TypingProps, turn: Accessor<unknown>): Reading {
  const [node, setText] = createSignal<HudNode>()
  const [height, setHeight] = createSignal(0)
  const [place, setPlace] = createSignal(0)
  const flow = useTextFlow(node)
  const page = createMemo(() => (flow() ? pageAt(flow()!, place(), height()) : WHOLE))
  const typing = createTyping(props, { node, flow, limit: () => page().end, onReword: () => setPlace(0) })
  const stage = createMemo(() => {
    if (typing.shown() < page().end) return 'typing'
    return page().end === Infinity ? 'read' : 'turning'
  })
  watch(turn, () =>
    batch(() => {
      typing.restart()
      setPlace(0)
    }),
  )
  return {
    page,
    stage,
    setText,
    setHeight,
    shown: () => Math.min(typing.shown(), page().end),
    words: createMemo(() => (flow() ? wordsOn(flow()!, page()) : '')),
    goOn() {
      if (stage() === 'typing') typing.hurry()
      else if (stage() === 'turning') setPlace(page().end)
    },
  }
}
