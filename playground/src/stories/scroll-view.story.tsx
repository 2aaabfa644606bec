import { Button, Panel, Row, ScrollView, Section } from 'solid-hud'
import { For } from 'solid-js'
import { defineStory } from './story'

export default defineStory({
  title: 'ScrollView',
  group: 'Structure',
  controls: {
    scrollbar: { type: 'choice', value: 'gutter', options: ['gutter', 'overlay', 'none'] },
  },
  render: (props) => (
    <Panel style={{ width: 440, maxWidth: '100%' }}>
      <ScrollView scrollbar={props.scrollbar} style={{ height: 260 }}>
        <For each={['Forest', 'Desert', 'Glacier', 'Volcano', 'Abyss']}>
          {(world) => (
            <Section title={world}>
              <ScrollView axis="horizontal" scrollbar={props.scrollbar}>
                <Row style={{ padding: 8 }}>
                  <For each={[1, 2, 3, 4, 5, 6, 7, 8]}>{(level) => <Button>Level {level}</Button>}</For>
                </Row>
              </ScrollView>
            </Section>
          )}
        </For>
      </ScrollView>
    </Panel>
  ),
})
