import {
  DamageNumbers,
  Nameplate,
  SpeechBubble,
  Text,
  WorldAnchor,
  useFrame,
  useHud,
  type DamageNumbersHandle,
} from 'solid-hud'
import { defineStory } from './story'

export default defineStory({
  title: 'WorldAnchor',
  group: 'HUD',
  controls: {
    says: { type: 'text', value: 'You will not pass the gate!' },
  },
  render(props) {
    const { screen } = useHud()
    // The game's own objects: the HUD reads them in each frame.
    const guard = { x: 0, y: 0 }
    const chest = { x: 4000, y: -900 }
    const camera = ({ x, y }: { x: number; y: number }) => ({
      x: (screen.width / 2 + x) * screen.scale,
      y: (screen.height / 2 + y) * screen.scale,
    })
    let numbers!: DamageNumbersHandle
    let time = 0
    let hits = 0
    useFrame((deltaMs) => {
      time += deltaMs
      guard.x = Math.sin(time / 1500) * 120
      if (time < hits * 220) return
      const critical = ++hits % 5 === 0
      numbers.spawn(critical ? 480 : 90 + ((hits * 37) % 60), { x: guard.x + 70, y: 50 }, { critical })
    })
    return (
      <>
        <Nameplate target={guard} project={camera} name="Gate Guard" value={62} />
        <SpeechBubble
          target={guard}
          project={camera}
          text={props.says}
          offset={{ x: 0, y: -30 }}
          duration={10_000}
        />
        <WorldAnchor target={chest} project={camera} offscreen="clamp">
          <Text>120 m</Text>
        </WorldAnchor>
        <DamageNumbers
          project={camera}
          handle={(handle) => {
            numbers = handle
          }}
        />
      </>
    )
  },
})
