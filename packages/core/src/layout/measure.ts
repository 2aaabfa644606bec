// Yoga asks a leaf for the size of its content. The answers are kept, so that new content of the same size runs no layout.
import { MeasureMode, type Node as YogaNode } from 'yoga-layout/load'
import type { Size } from '../contract/backend'
import type { Node } from '../node/node'
import { invalidateBox } from './invalidate'
import { type Question, stateOf } from './state'

/** Past this many remembered questions, asking Yoga again is cheaper than repeating them. */
const MAX_QUESTIONS = 4

const NO_SIZE: Size = { width: 0, height: 0 }

function measureContent(node: Node, { room, widthMode, heightMode }: Question): Size {
  try {
    return node.content!.measure(
      widthMode === MeasureMode.Undefined ? Infinity : room.width,
      heightMode === MeasureMode.Undefined ? Infinity : room.height,
      widthMode === MeasureMode.Exactly,
      heightMode === MeasureMode.Exactly,
    )
  } catch (error) {
    // Each exception that passed through Yoga would leak its stack.
    node.runtime.complain(node, 'measure', 'measuring it failed', error)
    return NO_SIZE
  }
}

function widthFor({ room, widthMode }: Question, content: Size): number {
  if (widthMode === MeasureMode.Exactly) return room.width
  return widthMode === MeasureMode.AtMost ? Math.min(room.width, content.width) : content.width
}

function heightFor({ room, heightMode }: Question, content: Size): number {
  return heightMode === MeasureMode.Exactly ? room.height : content.height
}

/** Tells Yoga how to measure a node, if it could need to. A callback is costly to make. */
export function offerMeasuring(node: Node, yoga: YogaNode): void {
  const state = stateOf(node)
  const hasFixedSize = state.rules.hasFixedWidth && state.rules.hasFixedHeight
  if (!node.content || state.questions || hasFixedSize) return
  const questions: Question[] = []
  state.questions = questions
  yoga.setMeasureFunc((width, widthMode, height, heightMode) => {
    const question = { room: { width, height }, widthMode, heightMode, width: 0, height: 0 }
    const content = measureContent(node, question)
    question.width = widthFor(question, content)
    question.height = heightFor(question, content)
    // One more than the limit is kept, to show that the list is not whole.
    if (questions.length <= MAX_QUESTIONS) questions.push(question)
    return question
  })
}

function answersStillHold(node: Node, questions: readonly Question[]): boolean {
  if (questions.length > MAX_QUESTIONS) return false
  for (const question of questions) {
    const content = measureContent(node, question)
    if (widthFor(question, content) !== question.width) return false
    if (heightFor(question, content) !== question.height) return false
  }
  return true
}

/** A leaf's content changed. Layout runs only if one of Yoga's questions about it now has another answer. */
export function remeasure(node: Node): void {
  const { yoga, questions } = stateOf(node)
  if (!yoga || !questions || answersStillHold(node, questions)) return
  questions.length = 0
  yoga.markDirty()
  invalidateBox(node)
}
