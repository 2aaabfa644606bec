import { Banner, Button } from 'solid-hud'
import { createSignal } from 'solid-js'
import { defineStory } from './story'

export default defineStory({
  title: 'Banner',
  group: 'HUD',
  controls: {
    duration: { type: 'number', value: 3000, min: 500, max: 10000, step: 500 },
  },
  render(props) {
    const [wave, setWave] = createSignal(1)
    return (
      <>
        <Banner title={`Wave ${wave()}`} subtitle="Hold the gate" duration={props.duration} />
        <Button onPress={() => setWave(wave() + 1)}>Next wave</Button>
      </>
    )
  },
})
