import { Button, Panel, Presence, Row, Text, createSpring, createTween, useAnimate } from 'solid-hud'
import { createSignal } from 'solid-js'
import { defineStory } from './story'

export default defineStory({
  title: 'Animation',
  group: 'Look',
  controls: {
    duration: { type: 'number', value: 400, min: 0, max: 2000, step: 50 },
  },
  render(props) {
    const [on, setOn] = createSignal(false)
    const tween = createTween(() => (on() ? 240 : 0), {
      get duration() {
        return props.duration
      },
    })
    const spring = createSpring(() => (on() ? 240 : 0), { damping: 12 })
    const animate = useAnimate()
    return (
      <Panel style={{ width: 440, maxWidth: '100%' }}>
        <Row>
          <Button onPress={() => setOn(!on())}>Toggle</Button>
          <Button
            onPress={({ target }) =>
              animate(target, { translateX: [0, -8, 8, -4, 0] }, { duration: props.duration })
            }
          >
            Shake
          </Button>
        </Row>
        <Text style={{ translateX: tween() }}>Tween</Text>
        <Text style={{ translateX: spring() }}>Spring</Text>
        <Presence when={!on()} duration={props.duration} enter={{ opacity: 0, translateY: 16 }}>
          Presence
        </Presence>
      </Panel>
    )
  },
})
