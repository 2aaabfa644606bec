import { ActionPrompt, Container, HintBar, Text } from 'solid-hud'
import { defineStory } from './story'

export default defineStory({
  title: 'ActionPrompt and HintBar',
  group: 'HUD',
  render() {
    return (
      <Container style={{ alignItems: 'center', gap: 12 }}>
        <Text>
          Press <ActionPrompt action="interact" /> to open the gate, or <ActionPrompt action="primary" /> to
          break it.
        </Text>
        <HintBar
          hints={[
            { action: 'move', label: 'Move' },
            { action: 'affirm', label: 'Select' },
            { action: 'nextTab', label: 'Next' },
            { action: 'cancel', label: 'Back' },
          ]}
        />
      </Container>
    )
  },
})
