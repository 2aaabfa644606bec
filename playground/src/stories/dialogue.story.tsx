import { Button, Dialogue, type DialogueLine } from 'solid-hud'
import { createSignal } from 'solid-js'
import { defineStory } from './story'

const FACE = `<svg xmlns="http://www.w3.org/2000/svg" width="192" height="192" viewBox="0 0 96 96">
  <rect width="96" height="96" fill="#22364d"/><path d="M10 96q4-28 38-28t38 28" fill="#6d829b"/>
  <circle cx="48" cy="46" r="21" fill="#e2b590"/><path d="M24 46a24 27 0 0 1 48 0l-4-6H28z" fill="#aebfd1"/>
  <path d="M38 48h4m12 0h4M42 58h12" stroke="#3a2a24" stroke-width="3" stroke-linecap="round"/></svg>`
const WARDEN = { speaker: 'The warden', portrait: `data:image/svg+xml,${encodeURIComponent(FACE)}` }

const QUESTION: DialogueLine = {
  ...WARDEN,
  text: 'So you are the one they sent. Are you ready?',
  choices: [
    { text: 'Open the gate.' },
    { text: 'What is out there?' },
    { text: 'Bribe him', disabled: true },
  ],
}
const REPLIES: DialogueLine[] = [
  { ...WARDEN, text: [{ text: 'Then' }, { text: ' stand back!', pause: 400, effect: 'shake' }] },
  {
    ...WARDEN,
    text:
      'Nobody knows. We sent six scouts in the spring, and six more at midsummer. One horse came home, ' +
      'well fed and newly shod, with a ribbon in its mane. Since then the gate has stayed shut, and every ' +
      'night something knocks on it three times, very politely, and waits until dawn for an answer.',
  },
]

export default defineStory({
  title: 'Dialogue',
  group: 'Text',
  controls: {
    speed: { type: 'number', value: 80, min: 5, max: 120 },
    rows: { type: 'number', value: 3, min: 1, max: 5 },
  },
  render(props) {
    const [line, setLine] = createSignal<DialogueLine | undefined>(QUESTION)
    return (
      <>
        <Button onPress={() => setLine(QUESTION)} style={{ visibility: line() ? 'hidden' : 'visible' }}>
          Talk
        </Button>
        <Dialogue
          line={line()}
          speed={props.speed}
          rows={props.rows}
          effect="fade"
          onChoose={(index) => setLine(REPLIES[index])}
          onNext={() => setLine(undefined)}
          onClose={() => setLine(undefined)}
        />
      </>
    )
  },
})
