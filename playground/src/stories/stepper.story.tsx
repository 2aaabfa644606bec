import { Panel, Stepper } from 'solid-hud'
import { defineStory } from './story'

export default defineStory({
  title: 'Stepper',
  group: 'Controls',
  controls: {
    wrap: { type: 'boolean', value: false },
    disabled: { type: 'boolean', value: false },
  },
  render: (props) => (
    <Panel style={{ width: 440, maxWidth: '100%' }}>
      <Stepper
        label="Textures"
        options={['Low', 'Medium', 'High', 'Ultra']}
        defaultValue="High"
        wrap={props.wrap}
        disabled={props.disabled}
      />
    </Panel>
  ),
})
