import { ColorPicker, Panel, ScrollView } from 'solid-hud'
import { defineStory } from './story'

export default defineStory({
  title: 'ColorPicker',
  group: 'Controls',
  controls: {
    alpha: { type: 'boolean', value: false },
    disabled: { type: 'boolean', value: false },
  },
  render: (props) => (
    <Panel style={{ width: 380, maxWidth: '100%', maxHeight: '100%' }}>
      <ScrollView>
        <ColorPicker
          label="Crosshair"
          defaultValue="#e8643c"
          swatches={['#fff', '#f43', '#fc3', '#4d6', '#3bf', '#c6f']}
          alpha={props.alpha}
          disabled={props.disabled}
        />
      </ScrollView>
    </Panel>
  ),
})
