import { KeybindInput, Panel } from 'solid-hud'
import { defineStory } from './story'

export default defineStory({
  title: 'KeybindInput',
  group: 'Settings',
  controls: { disabled: { type: 'boolean', value: false } },
  render: (props) => (
    <Panel style={{ width: 440, maxWidth: '100%' }}>
      <KeybindInput label="Push to talk" defaultValue="key:KeyV" disabled={props.disabled} />
      <KeybindInput label="Photo mode" device="gamepad" disabled={props.disabled} />
    </Panel>
  ),
})
