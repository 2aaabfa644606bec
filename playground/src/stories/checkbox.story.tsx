import { Checkbox, Panel } from 'solid-hud'
import { defineStory } from './story'

export default defineStory({
  title: 'Checkbox',
  group: 'Controls',
  controls: {
    label: { type: 'text', value: 'Show damage numbers' },
    disabled: { type: 'boolean', value: false },
  },
  render: (props) => (
    <Panel style={{ width: 440, maxWidth: '100%' }}>
      <Checkbox label={props.label} defaultValue disabled={props.disabled} />
      <Checkbox label="Auto-loot" />
    </Panel>
  ),
})
