import { Container, DragDropProvider, Draggable, DropZone, Text } from 'solid-hud'
import { For, createSignal } from 'solid-js'
import { defineStory } from './story'

export default defineStory({
  title: 'Drag and drop',
  group: 'HUD',
  render() {
    const [leader, setLeader] = createSignal('nobody')
    return (
      <DragDropProvider>
        <Container
          style={{
            flexDirection: 'row',
            flexWrap: 'wrap',
            justifyContent: 'center',
            alignItems: 'center',
            gap: 8,
          }}
        >
          <For each={['Scout', 'Medic', 'Drone']}>
            {(role) => (
              <Draggable data={role} style={{ padding: 8 }}>
                {role}
              </Draggable>
            )}
          </For>
          <DropZone accepts={(role: string) => role !== 'Drone'} onDrop={(role) => setLeader(role)}>
            <Text>Leader: {leader()}</Text>
          </DropZone>
        </Container>
      </DragDropProvider>
    )
  },
})
