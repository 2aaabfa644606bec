import { BossBar } from 'solid-hud'
import { defineStory } from './story'

export default defineStory({
  title: 'BossBar',
  group: 'HUD',
  controls: {
    value: { type: 'number', value: 58, min: 0, max: 100, step: 1 },
  },
  render(props) {
    return (
      <BossBar
        name="The Warden"
        title="Keeper of the Gate"
        value={props.value}
        phases={[0.66, 0.33]}
        style={{ width: 420 }}
      />
    )
  },
})
