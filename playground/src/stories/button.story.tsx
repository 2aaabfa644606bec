import { Button, Container, Text } from 'solid-hud'
import { createSignal } from 'solid-js'
import { defineStory } from './story'

export default defineStory({
  title: 'Button',
  group: 'Controls',
  controls: {
    label: { type: 'text', value: 'Deploy' },
    variant: { type: 'choice', value: 'primary', options: ['primary', 'secondary', 'danger', 'ghost'] },
    size: { type: 'choice', value: 'medium', options: ['small', 'medium', 'large'] },
    hold: { type: 'number', value: 0, min: 0, max: 2000, step: 100 },
    disabled: { type: 'boolean', value: false },
  },
  render(props) {
    const [count, setCount] = createSignal(0)
    return (
      <Container style={{ gap: 12, alignItems: 'center' }}>
        <Button
          variant={props.variant}
          size={props.size}
          hold={props.hold}
          disabled={props.disabled}
          onPress={() => setCount(count() + 1)}
        >
          {props.label}
        </Button>
        <Text>Presses: {count()}</Text>
      </Container>
    )
  },
})
