import { Button, Checkbox, Row, Slider, Text, Window, createWindowManager } from 'solid-hud'
import { defineStory } from './story'

export default defineStory({
  title: 'Window',
  group: 'Overlays',
  controls: {
    resizable: { type: 'boolean', value: true },
    locked: { type: 'boolean', value: false },
    attached: { type: 'boolean', value: false },
  },
  render(props) {
    const windows = createWindowManager()
    return (
      <Row wrap justify="center">
        <Button onPress={() => windows.toggle('quests')}>Quests</Button>
        <Button onPress={() => windows.toggle('audio')}>Audio</Button>
        <Button onPress={() => (windows.count() ? windows.hideAll() : windows.showAll())}>All</Button>
        <Text>{windows.count()} open</Text>
        <Window
          manager={windows}
          name="quests"
          title="Quests"
          locked={props.locked}
          resizable={props.resizable}
          defaultPlace={{ x: 40, y: 40 }}
        >
          <Checkbox label="Light the beacon" />
          <Checkbox label="Find the keeper" />
        </Window>
        <Window
          manager={windows}
          name="audio"
          title="Audio"
          attachTo={props.attached ? 'quests' : undefined}
          attachSide="bottom-start"
          resizable={props.resizable}
          defaultPlace={{ x: 200, y: 160, state: 'closed' }}
        >
          <Slider label="Music" defaultValue={60} />
        </Window>
      </Row>
    )
  },
})
