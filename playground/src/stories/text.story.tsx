import { Column, Text } from 'solid-hud'
import { defineStory } from './story'

export default defineStory({
  title: 'Text',
  group: 'Primitives',
  controls: {
    width: { type: 'number', value: 380, min: 120, max: 600 },
    align: { type: 'choice', value: 'start', options: ['start', 'center', 'end'] },
    maxLines: { type: 'number', value: 3, min: 1, max: 6 },
  },
  render: (props) => (
    <Column style={{ width: props.width, maxWidth: '100%', textAlign: props.align }}>
      <Text
        style={{
          fontSize: 48,
          fontWeight: 700,
          textOutline: { color: '#601', width: 3 },
          textShadow: { color: '#f35', blur: 14 },
        }}
      >
        Victory
      </Text>
      <Text
        style={{ maxLines: props.maxLines, textOverflow: 'ellipsis' }}
        waive={{ overflow: 'This story shows an ellipsis.' }}
      >
        You found the <Text style={{ color: '#ffab40', fontWeight: 700 }}>Dawnblade</Text>, which was lost
        when the old gate fell. It hums when an enemy is near, and it has not been quiet since.
      </Text>
      <Text>Привет · こんにちは · مرحبا · नमस्ते · 👋🏽</Text>
    </Column>
  ),
})
