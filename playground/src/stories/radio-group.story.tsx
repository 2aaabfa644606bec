import { Panel, RadioGroup } from 'solid-hud'
import { defineStory } from './story'

export default defineStory({
  title: 'RadioGroup',
  group: 'Controls',
  controls: {
    horizontal: { type: 'boolean', value: false },
    disabled: { type: 'boolean', value: false },
  },
  render: (props) => (
    <Panel style={{ width: 440, maxWidth: '100%' }}>
      <RadioGroup
        label="Difficulty"
        options={['Story', 'Normal', 'Veteran', { value: 'Nightmare', disabled: true }]}
        defaultValue="Normal"
        horizontal={props.horizontal}
        disabled={props.disabled}
      />
    </Panel>
  ),
})
