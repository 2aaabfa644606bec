import { Button, Grid, Panel } from 'solid-hud'
import { For } from 'solid-js'
import { defineStory } from './story'

export default defineStory({
  title: 'Grid',
  group: 'Structure',
  controls: {
    columns: { type: 'number', value: 4, min: 1, max: 6 },
    gap: { type: 'number', value: 8, min: 0, max: 24 },
  },
  render: (props) => (
    <Panel style={{ width: 440, maxWidth: '100%' }}>
      <Grid columns={props.columns} gap={props.gap}>
        <For each={Array.from({ length: 12 }, (_, index) => index + 1)}>
          {(level) => <Button disabled={level > 9}>{level}</Button>}
        </For>
      </Grid>
    </Panel>
  ),
})
