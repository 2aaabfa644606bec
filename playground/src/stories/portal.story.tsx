import { Container, Portal, Text } from 'solid-hud'
import { Show } from 'solid-js'
import { defineStory } from './story'

export default defineStory({
  title: 'Portal',
  group: 'Primitives',
  controls: { shown: { type: 'boolean', value: true } },
  render: (props) => (
    <Container style={{ padding: 24, overflow: 'hidden', borderWidth: 1 }}>
      This box clips its children.
      <Show when={props.shown}>
        <Portal>
          <Text style={{ position: 'absolute', top: 16, right: 16, color: 'gold' }}>
            A portal escapes it.
          </Text>
        </Portal>
      </Show>
    </Container>
  ),
})
