import { OnScreenKeyboard, Panel, ScrollView, Text } from 'solid-hud'
import { createSignal } from 'solid-js'
import { defineStory } from './story'

export default defineStory({
  title: 'OnScreenKeyboard',
  group: 'Text',
  controls: {
    layout: { type: 'choice', value: 'qwerty', options: ['qwerty', 'qwertz', 'azerty', 'jcuken', 'numeric'] },
  },
  render(props) {
    const [text, setText] = createSignal('')
    return (
      <Panel style={{ maxWidth: '100%', maxHeight: '100%' }}>
        <Text style={{ fontSize: 24 }}>{text()}_</Text>
        <ScrollView>
          <OnScreenKeyboard
            layout={props.layout}
            onInput={(typed) => setText(text() + typed)}
            onBackspace={() => setText(text().slice(0, -1))}
            onDone={() => setText('')}
          />
        </ScrollView>
      </Panel>
    )
  },
})
