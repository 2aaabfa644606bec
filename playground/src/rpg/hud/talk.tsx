import {
  AnimatedText,
  Dialogue,
  type DialogueLine,
  Message,
  type MessageValues,
  Text,
  TypingPace,
  useTheme,
  useTranslate,
} from 'solid-hud'
import type { JSX } from 'solid-js'
import { ADVANCE, createConversation } from '../game/conversation'
import { useRpg } from './context'

const BREATH_MS = 350
const DRAWL = 0.2

/** The conversation with the elder. */
export function Talk(): JSX.Element {
  const { game, art, options } = useRpg()
  const theme = useTheme()
  const t = useTranslate()
  const conversation = createConversation(game)

  const values = (): MessageValues => ({
    name: options.name,
    coins: ADVANCE,
    pause: () => <TypingPace pause={BREATH_MS} />,
    slow: (words) => <TypingPace speed={DRAWL}>{words}</TypingPace>,
    gold: (words) => <Text style={{ color: theme.color.accent }}>{words}</Text>,
    slime: (words) => (
      <AnimatedText effect="wave" style={{ color: theme.color.success }}>
        {words}
      </AnimatedText>
    ),
    angry: (words) => (
      <AnimatedText effect="shake" style={{ color: theme.color.danger }}>
        {words}
      </AnimatedText>
    ),
  })

  // Its words are looked up as they are shown, so the history changes language too.
  function line(): DialogueLine | undefined {
    const topic = conversation.topic()
    if (!topic) return undefined
    return {
      id: topic,
      portrait: art.elder,
      get speaker() {
        return t('people.elder')
      },
      text: () => <Message id={`elder.${topic}`} values={values()} />,
      choices: conversation.answers().map((answer) => ({
        id: answer,
        text: () => t(`answers.${answer}`),
        disabled: !conversation.allows(answer),
      })),
    }
  }

  return (
    <Dialogue
      id="dialogue"
      line={line()}
      rows={2}
      speed={options.textSpeed}
      onNext={conversation.next}
      onChoose={conversation.answer}
      onClose={conversation.leave}
      style={{ maxWidth: 300 }}
    />
  )
}
