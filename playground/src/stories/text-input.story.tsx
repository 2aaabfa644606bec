import { Panel, TextInput } from 'solid-hud'
import { defineStory } from './story'

export default defineStory({
  title: 'TextInput',
  group: 'Text',
  controls: {
    maxLength: { type: 'number', value: 16, min: 1, max: 60 },
    readOnly: { type: 'boolean', value: false },
  },
  render: (props) => (
    <Panel style={{ width: 360, maxWidth: '100%' }}>
      <TextInput placeholder="Name" maxLength={props.maxLength} readOnly={props.readOnly} />
      <TextInput placeholder="Password" password />
      <TextInput placeholder="Room code" inputMode="numeric" filter={/\d/} maxLength={6} />
    </Panel>
  ),
})
