import { KeyboardProvider, Panel, Text, TextInput } from 'solid-hud'
import { defineStory } from './story'

export default defineStory({
  title: 'KeyboardProvider',
  group: 'Text',
  render: () => (
    <KeyboardProvider labels={{ done: 'Sign' }}>
      <Panel style={{ width: 360, maxWidth: '100%' }}>
        <Text>Confirm on the field with a pad, to see a keyboard whose last key has another word.</Text>
        <TextInput placeholder="Your name" />
      </Panel>
    </KeyboardProvider>
  ),
})
