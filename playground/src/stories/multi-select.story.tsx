import { MultiSelect, Panel } from 'solid-hud'
import { defineStory } from './story'

export default defineStory({
  title: 'MultiSelect',
  group: 'Controls',
  controls: {
    max: { type: 'number', value: 2, min: 1, max: 5 },
    disabled: { type: 'boolean', value: false },
  },
  render: (props) => (
    <Panel style={{ width: 440, maxWidth: '100%' }}>
      <MultiSelect
        label="Perks"
        options={['Scavenger', 'Ghost', 'Medic', 'Sprinter', 'Engineer']}
        max={props.max}
        placeholder="None"
        disabled={props.disabled}
      />
    </Panel>
  ),
})
