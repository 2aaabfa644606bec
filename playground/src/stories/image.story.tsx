import { Image } from 'solid-hud'
import { defineStory } from './story'

const SHIELD = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" width="80" height="100"><path d="M40 2 76 14v36C76 76 56 92 40 98 24 92 4 76 4 50V14z" fill="#fff"/><path d="M40 22v56M20 44h40" stroke="#999" stroke-width="10"/></svg>',
)}`

export default defineStory({
  title: 'Image',
  group: 'Primitives',
  controls: {
    fit: { type: 'choice', value: 'contain', options: ['contain', 'cover', 'fill', 'none'] },
    tint: { type: 'choice', value: 'gold', options: ['gold', 'white', 'skyblue'] },
  },
  render: (props) => (
    <Image
      src={SHIELD}
      style={{
        width: 240,
        height: 160,
        objectFit: props.fit,
        tint: props.tint,
        backgroundColor: '#0006',
        borderRadius: 12,
      }}
    />
  ),
})
