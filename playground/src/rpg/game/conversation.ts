// What the elder says, and where each answer leads. The names are those of the messages.
import { createSignal } from 'solid-js'
import type { Game } from './game'

type Topic = 'greeting' | 'request' | 'reward' | 'advance' | 'refusal' | 'thanks'
type Answer = 'accept' | 'ask' | 'haggle' | 'refuse'

/** The gold that haggling brings, once. */
export const ADVANCE = 10

const SCRIPT: Record<Topic, { next?: Topic; answers?: Answer[] }> = {
  greeting: { next: 'request' },
  request: { answers: ['accept', 'ask', 'refuse'] },
  reward: { answers: ['accept', 'haggle', 'refuse'] },
  advance: { next: 'thanks' },
  refusal: {},
  thanks: {},
}
const REPLIES: Record<Answer, Topic> = {
  accept: 'thanks',
  ask: 'reward',
  haggle: 'advance',
  refuse: 'refusal',
}

/** A talk with the elder. Every read is reactive. */
export interface Conversation {
  /** None while the hero is not with her. */
  topic(): Topic | undefined
  answers(): readonly Answer[]
  allows(answer: Answer): boolean
  next(): void
  answer(index: number): void
  leave(): void
}

export function createConversation(game: Game): Conversation {
  const [topic, setTopic] = createSignal<Topic>('greeting')
  const [wasPaid, setPaid] = createSignal(false)
  const answers = (): Answer[] => SCRIPT[topic()].answers ?? []
  function leave(): void {
    game.show(undefined)
    setTopic('greeting')
  }
  return {
    topic: () => (game.screen() === 'elder' ? topic() : undefined),
    answers,
    allows: (answer) => answer !== 'haggle' || !wasPaid(),
    leave,
    next() {
      const { next } = SCRIPT[topic()]
      if (next) setTopic(next)
      else leave()
    },
    answer(index) {
      const answer = answers()[index]!
      setTopic(REPLIES[answer])
      if (answer !== 'haggle') return
      setPaid(true)
      game.purse.earn(ADVANCE)
    },
  }
}
