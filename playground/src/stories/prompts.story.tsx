import { ActionPrompt, Container, GlyphProvider, HintBar, Text } from 'solid-hud'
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
        <GlyphProvider glyph={({ label }) => <Text style={{ fontWeight: 700 }}>[{label}]</Text>}>
          <ActionPrompt action="jump">Jump, with a glyph of the game's own</ActionPrompt>
        </GlyphProvider>
      </Container>
    )
  },
})
