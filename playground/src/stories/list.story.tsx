import { List, Panel, Text } from 'solid-hud'
import { createMemo } from 'solid-js'
import { defineStory } from './story'

export default defineStory({
  title: 'List',
  group: 'Data',
  controls: {
    rows: { type: 'number', value: 5000, min: 0, max: 100_000, step: 1000 },
    selection: { type: 'choice', value: 'single', options: ['none', 'single', 'multiple'] },
  },
  render(props) {
    const saves = createMemo(() =>
      Array.from({ length: props.rows }, (_, slot) => ({
        slot,
        note: slot % 3 ? '' : 'Saved just before the boss',
      })),
    )
    return (
      <Panel style={{ width: 360, maxWidth: '100%' }}>
        <List rows={saves()} rowKey={(save) => save.slot} selection={props.selection} empty="No saved games">
          {(save) => (
            <>
              <Text>Save {save().slot + 1}</Text>
              {save().note && <Text style={{ fontSize: 14, opacity: 0.7 }}>{save().note}</Text>}
            </>
          )}
        </List>
      </Panel>
    )
  },
})
