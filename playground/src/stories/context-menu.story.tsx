import { ContextMenu, Panel, Text } from 'solid-hud'
import { createSignal } from 'solid-js'
import { defineStory } from './story'

export default defineStory({
  title: 'ContextMenu',
  group: 'Overlays',
  render() {
    const [count, setCount] = createSignal(3)
    return (
      <ContextMenu
        items={[
          { label: 'Drink', disabled: !count(), onSelect: () => setCount(count() - 1) },
          { label: 'Brew', onSelect: () => setCount(count() + 1) },
          {
            label: 'Give to',
            disabled: !count(),
            items: ['Ada', 'Brom'].map((label) => ({ label, onSelect: () => setCount(count() - 1) })),
          },
          'separator',
          { label: 'Destroy all', danger: true, onSelect: () => setCount(0) },
        ]}
      >
        <Panel>
          <Text>Potions: {count()}</Text>
          <Text>Right-click, long-press, or press Select on a pad.</Text>
        </Panel>
      </ContextMenu>
    )
  },
})
