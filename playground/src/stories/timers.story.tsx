import { Button, Column, Countdown, Stopwatch, type TimerHandle } from 'solid-hud'
import { defineStory } from './story'

export default defineStory({
  title: 'Countdown and Stopwatch',
  group: 'HUD',
  controls: {
    paused: { type: 'boolean', value: false },
  },
  render(props) {
    let start!: TimerHandle
    return (
      <Column style={{ alignItems: 'center' }}>
        <Countdown
          duration={3000}
          paused={props.paused}
          format={(ms) => (ms > 0 ? String(Math.ceil(ms / 1000)) : 'Go!')}
          handle={(handle) => {
            start = handle
          }}
          style={{ fontSize: 48 }}
        />
        <Countdown duration={90_000} warnBelow={10_000} paused={props.paused} />
        <Stopwatch decimals={2} paused={props.paused} />
        <Button onPress={() => start.reset()}>Count again</Button>
      </Column>
    )
  },
})
