import type { HudNode, TextFlow } from '@solid-hud/core'
import { paceOf } from './typing-pace'

/** One step of typing: a grapheme, or an inline box. */
export interface Letter {
  readonly text: string
  /** How much is revealed with it, in UTF-16 units. */
  readonly end: number
  /** The wait before it, in milliseconds. */
  readonly pause: number
  /** Multiplies the speed. */
  readonly speed: number
}

/** The pause that each run begins with, and its speed. `complain` hears of a pace that cannot be kept. */
function pacesOf(
  flow: TextFlow,
  root: HudNode,
  complain: (problem: string) => void,
): Omit<Letter, 'text' | 'end'>[] {
  const entered = new Set<HudNode>()
  return flow.runs.map(({ node }) => {
    const sum = { pause: 0, speed: 1 }
    for (let at: HudNode | undefined = node; at && at !== root; at = at.parent) {
      const { pause = 0, speed = 1 } = paceOf(at) ?? {}
      if (speed > 0) sum.speed *= speed
      else complain(`its speed must be above 0, and is ${speed}`)
      if (!Number.isFinite(pause) || pause < 0) complain(`its pause must be in milliseconds, and is ${pause}`)
      else if (!entered.has(at)) sum.pause += pause
      entered.add(at)
    }
    return sum
  })
}

/** The steps that type a paragraph. The last is empty and has no end, so that a closing pause is kept. */
export function lettersOf(flow: TextFlow, root: HudNode, complain: (problem: string) => void): Letter[] {
  const paces = pacesOf(flow, root, complain)
  const letters: Letter[] = []
  let begun = 0
  function pauseUpTo(offset: number): number {
    let pause = 0
    while (begun < paces.length && flow.runs[begun]!.start <= offset) {
      pause += paces[begun]!.pause
      begun++
    }
    return pause
  }
  for (const { index, segment } of new Intl.Segmenter().segment(flow.text)) {
    const pause = pauseUpTo(index)
    letters.push({ text: segment, end: index + segment.length, pause, speed: paces[begun - 1]!.speed })
  }
  letters.push({ text: '', end: Infinity, pause: pauseUpTo(Infinity), speed: Infinity })
  return letters
}
