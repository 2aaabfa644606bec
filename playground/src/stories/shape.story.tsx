import { Container, Shape } from 'solid-hud'
import { defineStory } from './story'

export default defineStory({
  title: 'Shape',
  group: 'HUD',
  controls: {
    strokeWidth: { type: 'number', value: 3, min: 1, max: 12, step: 1 },
  },
  render(props) {
    const box = { width: 64, height: 64 }
    return (
      <Container style={{ flexDirection: 'row', alignItems: 'center', gap: 16 }}>
        <Shape
          type="triangle"
          points={[
            [32, 0],
            [64, 64],
            [0, 64],
          ]}
          fillColors={['#f55', '#5f8', '#5af']}
          style={box}
        />
        <Shape
          type="circle"
          radius={32}
          fill="#123"
          stroke="#3fdcff"
          strokeWidth={props.strokeWidth}
          style={box}
        />
        <Shape
          type="arc"
          radius={32}
          start={-120}
          end={120}
          strokeColors={['#5f8', '#fc5', '#f55']}
          strokeWidth={props.strokeWidth}
          lineCap="round"
          style={box}
        />
        <Shape
          type="cubic"
          points={[
            [0, 64],
            [60, 64],
            [4, 0],
            [64, 0],
          ]}
          strokeWidth={props.strokeWidth}
          style={box}
        />
      </Container>
    )
  },
})
