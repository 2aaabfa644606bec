import { AnimatedText, type GlyphEffect, Panel, Text, useTheme } from 'solid-hud'
import { defineStory } from './story'

const pulse: GlyphEffect = ({ time, index }) => ({ scale: 1 + 0.2 * Math.sin(time / 150 - index) })

export default defineStory({
  title: 'Glyph effects',
  group: 'Text',
  controls: { effect: { type: 'choice', value: 'wave', options: ['wave', 'shake', 'fade'] } },
  render(props) {
    const theme = useTheme()
    return (
      <Panel style={{ width: 420, maxWidth: '100%' }}>
        <AnimatedText effect={props.effect} style={theme.text('heading')}>
          The haunted mill
        </AnimatedText>
        <Text>
          The floor{' '}
          <AnimatedText effect="shake" style={{ color: theme.color.danger }}>
            trembles
          </AnimatedText>
          , and a{' '}
          <AnimatedText effect={pulse} style={{ color: theme.color.accent }}>
            heartbeat
          </AnimatedText>{' '}
          rises from the cellar.
        </Text>
      </Panel>
    )
  },
})
