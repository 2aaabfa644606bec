import { Column, HintBar, Image, Pips, ProgressBar } from 'solid-hud'
import { createInterfaceArt } from '../rpg/art/interface'
import { defineStory } from './story'

const art = createInterfaceArt()

export default defineStory({
  title: 'Sprite bars',
  group: 'Look',
  theme: 'pixel',
  controls: {
    value: { type: 'number', value: 4.5, min: 0, max: 8, step: 0.25 },
  },
  render: (props) => (
    <Column gap={6} style={{ width: 130 }}>
      <Pips
        value={props.value}
        max={8}
        sprites={{ full: art.heart, partial: art.heartHalf, empty: art.heartEmpty }}
      />
      <Pips value={props.value} max={8} sprites={{ full: art.potion }} />
      <ProgressBar
        ghost
        value={props.value}
        max={8}
        sprites={{
          fill: { image: art.barFill, repeat: 'repeat' },
          track: art.barTrack,
          frame: art.barFrame,
          inset: 2,
        }}
      />
      <HintBar
        hints={[
          { action: 'affirm', label: 'Pay' },
          { action: 'cancel', label: 'Back' },
        ]}
        glyph={({ control }) => (control === 'key:Enter' ? <Image src={art.coin} /> : undefined)}
      />
    </Column>
  ),
})
