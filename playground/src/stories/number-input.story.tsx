import { NumberInput, Panel } from 'solid-hud'
import { defineStory } from './story'

export default defineStory({
  title: 'NumberInput',
  group: 'Controls',
  controls: {
    step: { type: 'number', value: 0.5, min: 0.1, max: 10, step: 0.1 },
    max: { type: 'number', value: 100, min: 1, max: 1000 },
    disabled: { type: 'boolean', value: false },
  },
  render: (props) => (
    <Panel style={{ width: 440, maxWidth: '100%' }}>
      <NumberInput
        label="Bid"
        defaultValue={1.5}
        min={0}
        max={props.max}
        step={props.step}
        disabled={props.disabled}
      />
    </Panel>
  ),
})
