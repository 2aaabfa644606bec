import { Button, Column, Panel, ScreenStack, Slider } from 'solid-hud'
import { defineStory } from './story'

export default defineStory({
  title: 'ScreenStack',
  group: 'Structure',
  render: () => (
    <Panel style={{ width: 440, maxWidth: '100%' }}>
      <ScreenStack
        screens={{
          main: ({ push }) => (
            <Column>
              <Button variant="primary">Continue</Button>
              <Button onPress={() => push('options')}>Options</Button>
            </Column>
          ),
          options: ({ pop }) => (
            <Column>
              <Slider label="Music" defaultValue={60} />
              <Button onPress={pop}>Back</Button>
            </Column>
          ),
        }}
      />
    </Panel>
  ),
})
