import { Button, Panel, PresenceList, Row } from 'solid-hud'
import { createSignal } from 'solid-js'
import { defineStory } from './story'

export default defineStory({
  title: 'PresenceList',
  group: 'Look',
  controls: {
    folds: { type: 'boolean', value: false },
  },
  render(props) {
    const [quests, setQuests] = createSignal([1, 2, 3])
    const add = () => setQuests((list) => [Math.max(0, ...list) + 1, ...list].slice(0, 4))
    return (
      <Panel style={{ width: 320, maxWidth: '100%' }}>
        <Row>
          <Button onPress={add}>Add</Button>
          <Button onPress={() => setQuests((list) => [...list].reverse())}>Reverse</Button>
        </Row>
        <PresenceList
          each={quests()}
          enter={props.folds ? { height: 0, opacity: 0 } : { translateX: 40, opacity: 0 }}
          style={{ gap: 8 }}
        >
          {(quest) => (
            <Button onPress={() => setQuests((list) => list.filter((other) => other !== quest()))}>
              Finish quest {quest()}
            </Button>
          )}
        </PresenceList>
      </Panel>
    )
  },
})
