import type { Node } from '../tree/node'
import { hasFixedSize, invalidateBox } from './invalidate'

/** A width and a height. */
export interface Size {
  width: number
  height: number
}

const EXACTLY = 1
const AT_MOST = 2
/** Past this many remembered questions, asking Yoga again is cheaper than repeating them. */
const MAX_QUESTIONS = 4

/** Answers Yoga's questions about a leaf's size, and keeps them, so that a change can be tried without Yoga. */
export class Measurer {
  /** Six numbers each: width and its mode, height and its mode, and the answer. */
  private readonly questions: number[] = []
  private readonly answer: Size = { width: 0, height: 0 }
  private installed = false

  /** `measure` gets the room, which may be infinite, and whether each side is already settled. */
  constructor(
    private readonly node: Node,
    private readonly measure: (
      width: number,
      height: number,
      fixedWidth: boolean,
      fixedHeight: boolean,
    ) => Size,
  ) {}

  private install(): void {
    this.installed = true
    this.node.yoga.setMeasureFunc((width, widthMode, height, heightMode) => {
      const answer = this.ask(width, widthMode, height, heightMode)
      if (this.questions.length <= MAX_QUESTIONS * 6)
        this.questions.push(width, widthMode, height, heightMode, answer.width, answer.height)
      return answer
    })
  }

  private ask(width: number, widthMode: number, height: number, heightMode: number): Size {
    const { answer } = this
    answer.width = answer.height = 0
    // Each exception that passes through Yoga leaks its stack.
    try {
      const size = this.measure(
        widthMode ? width : Infinity,
        heightMode ? height : Infinity,
        widthMode === EXACTLY,
        heightMode === EXACTLY,
      )
      answer.width =
        widthMode === EXACTLY ? width : widthMode === AT_MOST ? Math.min(width, size.width) : size.width
      answer.height = heightMode === EXACTLY ? height : size.height
    } catch (error) {
      this.node.runtime.complain(this.node, 'measure', 'measuring it failed', error)
    }
    return answer
  }

  /** The content changed. Layout runs only if one of Yoga's questions now has another answer. */
  changed(): void {
    const asked = this.questions
    let same = this.installed && asked.length <= MAX_QUESTIONS * 6
    // Yoga would never ask about a leaf of fixed size, and a callback is costly to make.
    if (!this.installed && hasFixedSize(this.node)) return
    if (!this.installed) this.install()
    for (let at = 0; same && at < asked.length; at += 6) {
      const answer = this.ask(asked[at]!, asked[at + 1]!, asked[at + 2]!, asked[at + 3]!)
      same = answer.width === asked[at + 4] && answer.height === asked[at + 5]
    }
    if (same) return
    asked.length = 0
    this.node.yoga.markDirty()
    invalidateBox(this.node)
  }
}
