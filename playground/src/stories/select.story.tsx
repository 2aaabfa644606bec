import { Panel, Select } from 'solid-hud'
import { defineStory } from './story'

export default defineStory({
  title: 'Select',
  group: 'Controls',
  controls: {
    count: { type: 'number', value: 40, min: 1, max: 200 },
    disabled: { type: 'boolean', value: false },
  },
  render: (props) => (
    <Panel style={{ width: 440, maxWidth: '100%' }}>
      <Select
        label="Save slot"
        options={Array.from({ length: props.count }, (_, index) => ({
          value: index,
          label: `Slot ${index + 1}`,
        }))}
        defaultValue={29}
        placeholder="Choose"
        disabled={props.disabled}
      />
    </Panel>
  ),
})
