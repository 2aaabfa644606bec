import { Button, FocusRing, Grid, Panel, Text } from 'solid-hud'
import { For } from 'solid-js'
import { defineStory } from './story'

export default defineStory({
  title: 'FocusRing',
  group: 'Input',
  controls: {
    offset: { type: 'number', value: 4, min: 0, max: 12 },
  },
  render: (props) => (
    <Panel style={{ width: 440, maxWidth: '100%' }}>
      <Text>Move with the arrow keys or a pad.</Text>
      <Grid columns={3} gap="lg">
        <For each={[1, 2, 3, 4, 5, 6]}>{(slot) => <Button>Slot {slot}</Button>}</For>
      </Grid>
      <FocusRing offset={props.offset} />
    </Panel>
  ),
})
