import { Panel, Switch } from 'solid-hud'
import { defineStory } from './story'

export default defineStory({
  title: 'Switch',
  group: 'Controls',
  controls: {
    label: { type: 'text', value: 'Subtitles' },
    disabled: { type: 'boolean', value: false },
  },
  render: (props) => (
    <Panel style={{ width: 440, maxWidth: '100%' }}>
      <Switch label={props.label} defaultValue disabled={props.disabled} />
      <Switch label="Invert look" />
    </Panel>
  ),
})
