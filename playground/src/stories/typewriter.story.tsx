import { Button, Panel, RichText, type TextToken, Typewriter, TypingPace } from 'solid-hud'
import { createSignal } from 'solid-js'
import { defineStory } from './story'

const LINES: TextToken[][] = [
  [
    { text: 'So you are the one they sent.' },
    { text: ' I had hoped for someone taller, or at least for two of you.', pause: 500 },
  ],
  [
    { text: 'No matter. The gate opens ' },
    { text: 'at dawn', speed: 0.2, effect: 'wave' },
    { text: ', whether we are ready or not.' },
  ],
]

export default defineStory({
  title: 'Typewriter',
  group: 'Text',
  controls: { speed: { type: 'number', value: 40, min: 5, max: 120 } },
  render(props) {
    const [line, setLine] = createSignal(0)
    return (
      <Panel style={{ width: 420, maxWidth: '100%' }}>
        <Typewriter speed={props.speed} effect="fade">
          <RichText tokens={LINES[line() % LINES.length]!} />
        </Typewriter>
        <Typewriter line={line()} speed={props.speed}>
          She waits
          <TypingPace pause={600} speed={0.1}>
            ...
          </TypingPace>
        </Typewriter>
        <Button onPress={() => setLine(line() + 1)}>Next</Button>
      </Panel>
    )
  },
})
