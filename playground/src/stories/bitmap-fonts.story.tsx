import { BitmapFont } from 'pixi.js'
import { Column, Text, installPixelFont, useFrame, useHud } from 'solid-hud'
import { For, createSignal } from 'solid-js'
import { defineStory } from './story'

installPixelFont()
BitmapFont.install({
  name: 'Score',
  chars: '0123456789,',
  resolution: 2,
  style: {
    fontFamily: 'sans-serif',
    fontSize: 36,
    fontWeight: '900',
    fill: '#7be08a',
    stroke: { color: '#14502a', width: 4 },
  },
})

export default defineStory({
  title: 'Bitmap fonts',
  group: 'Look',
  controls: {
    words: { type: 'text', value: 'cursed' },
  },
  render(props) {
    const { screen } = useHud()
    const [time, setTime] = createSignal(0)
    useFrame((deltaMs) => screen.reducedMotion || setTime(time() + deltaMs))
    return (
      <Column style={{ textFit: 'shrink', alignItems: 'center', fontFamily: 'Solid Pixel' }}>
        <Text
          style={{
            fontSize: 48,
            textGradient: { type: 'linear', stops: ['#fff6e0', '#ffd95c', '#e8404c'] },
            textOutline: { color: '#1a1226', width: 6 },
          }}
        >
          Victory!
        </Text>
        <Text style={{ fontSize: 24 }}>
          The sword is{' '}
          <For each={[...props.words]}>
            {(letter, index) => (
              <Text style={{ color: '#d8a0ff', translateY: Math.sin(time() / 160 + index()) * 4 }}>
                {letter}
              </Text>
            )}
          </For>
        </Text>
        <Text style={{ fontFamily: 'Score, Solid Pixel', fontSize: 32 }}>12,480 points</Text>
      </Column>
    )
  },
})
