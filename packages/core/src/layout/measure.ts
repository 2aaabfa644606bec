import type { Node } from '../node/node'
import { hasFixedSize, invalidateBox } from './invalidate'
import { yogaOf } from './yoga-tree'

/** A width and a height. */
export interface Size {
  width: number
  height: number
}

const EXACTLY = 1
const AT_MOST = 2
/** Past this many remembered questions, asking Yoga again is cheaper than repeating them. */
const MAX_QUESTIONS = 4

/** The answer holds until the next question. */
function ask(node: Node, width: number, widthMode: number, height: number, heightMode: number): Size {
  const { answer } = node.runtime
  answer.width = answer.height = 0
  // Each exception that passes through Yoga leaks its stack.
  try {
    const size = node.content!.measure(
      widthMode ? width : Infinity,
      heightMode ? height : Infinity,
      widthMode === EXACTLY,
      heightMode === EXACTLY,
    )
    answer.width =
      widthMode === EXACTLY ? width : widthMode === AT_MOST ? Math.min(width, size.width) : size.width
    answer.height = heightMode === EXACTLY ? height : size.height
  } catch (error) {
    node.runtime.complain(node, 'measure', 'measuring it failed', error)
  }
  return answer
}

function answerYoga(node: Node): number[] {
  const asked: number[] = []
  yogaOf(node).setMeasureFunc((width, widthMode, height, heightMode) => {
    const answer = ask(node, width, widthMode, height, heightMode)
    if (asked.length <= MAX_QUESTIONS * 6)
      asked.push(width, widthMode, height, heightMode, answer.width, answer.height)
    return answer
  })
  return asked
}

/** A leaf's content changed. Layout runs only if one of Yoga's questions about it now has another answer. */
export function remeasure(node: Node): void {
  let same = !!node.questions
  // Yoga would never ask about a leaf of fixed size, and a callback is costly to make.
  if (!same && hasFixedSize(node)) return
  const asked = (node.questions ??= answerYoga(node))
  same &&= asked.length <= MAX_QUESTIONS * 6
  for (let at = 0; same && at < asked.length; at += 6) {
    const answer = ask(node, asked[at]!, asked[at + 1]!, asked[at + 2]!, asked[at + 3]!)
    same = answer.width === asked[at + 4] && answer.height === asked[at + 5]
  }
  if (same) return
  asked.length = 0
  node.yoga!.markDirty()
  invalidateBox(node)
}
