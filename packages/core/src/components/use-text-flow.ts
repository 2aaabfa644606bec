import { TextContent } from '../content/text/text-content'
import type { HudNode } from '../contract/node'
import type { Node } from '../node/node'
import { type Accessor, createSignal } from '../reactive/index'
import { useFrame } from './use-frame'

/** A paragraph as it was laid out. Its offsets are in UTF-16 units of `text`, as those of `reveal` are. */
export interface TextFlow {
  /** What is drawn: `textTransform` is applied, hidden spans are left out, and an inline box is U+FFFC. */
  readonly text: string
  /** The stretches of it in order, each with the text, span or box that it came from. An empty span has one too. */
  readonly runs: readonly { readonly start: number; readonly end: number; readonly node: HudNode }[]
  /** `y` and `height` are in layout pixels, from inside the padding. */
  readonly lines: readonly {
    readonly start: number
    readonly end: number
    readonly y: number
    readonly height: number
  }[]
}

function flowOf(content: TextContent): TextFlow {
  let text = ''
  const runs = content.spans.map((span, index) => {
    const start = text.length
    text += span.text
    return { start, end: text.length, node: content.owners[index] ?? content.node }
  })
  const lines = content.lines().lines.map(({ start, end, y, height }) => ({ start, end, y, height }))
  return { text, runs, lines }
}

/** Follows the words and lines of a `Text`. It changes after layout, and is `undefined` while the text is not mounted. */
export function useTextFlow(text: Accessor<HudNode | undefined>): Accessor<TextFlow | undefined> {
  const [flow, setFlow] = createSignal<TextFlow>()
  let seen: { spans: unknown; width: number; height: number } | undefined
  function follow(): void {
    const node = text() as Node | undefined
    if (!node?.mount.attached) {
      seen = undefined
      setFlow(undefined)
      return
    }
    const { content } = node
    if (!(content instanceof TextContent)) {
      node.runtime.complain(node, 'flow', 'useTextFlow needs the node of a <Text>')
      return
    }
    // With a paragraph of its own, a text gets new spans whenever its words or fonts change.
    content.paragraph()
    const { width, height } = node.box
    if (seen?.spans === content.spans && seen.width === width && seen.height === height) return
    seen = { spans: content.spans, width, height }
    setFlow(flowOf(content))
  }
  useFrame(follow, { afterLayout: true })
  return flow
}
