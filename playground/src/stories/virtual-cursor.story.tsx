import { Button, Grid, Panel, Text, VirtualCursor } from 'solid-hud'
import { For } from 'solid-js'
import { defineStory } from './story'

export default defineStory({
  title: 'VirtualCursor',
  group: 'Input',
  controls: {
    speed: { type: 'number', value: 900, min: 200, max: 2000, step: 50 },
  },
  render: (props) => (
    <Panel style={{ width: 440, maxWidth: '100%' }}>
      <Text>Steer with a pad's left stick.</Text>
      <Grid columns={3} gap="lg">
        <For each={[1, 2, 3, 4, 5, 6]}>{(slot) => <Button>Slot {slot}</Button>}</For>
      </Grid>
      <VirtualCursor speed={props.speed} />
    </Panel>
  ),
})
