import { Container } from 'solid-hud'
import { defineStory } from './story'

export default defineStory({
  title: 'Container',
  group: 'Primitives',
  controls: {
    direction: { type: 'choice', value: 'row', options: ['row', 'column'] },
    radius: { type: 'number', value: 16, min: 0, max: 50 },
    bevel: { type: 'boolean', value: false },
  },
  render(props) {
    const tile = () =>
      ({
        width: 100,
        height: 100,
        borderRadius: props.radius,
        cornerShape: props.bevel ? 'bevel' : 'round',
        transition: 120,
        hovered: { scale: 1.08 },
      }) as const
    return (
      <Container
        style={{ flexDirection: props.direction, flexWrap: 'wrap', justifyContent: 'center', gap: 24 }}
      >
        <Container
          style={[
            tile(),
            { backgroundGradient: { type: 'linear', angle: 135, stops: ['#3fdcff', '#7a3cff'] } },
          ]}
        />
        <Container
          style={[
            tile(),
            {
              backgroundGradient: { type: 'corners', colors: ['gold', 'tomato', 'purple', 'teal'] },
            },
          ]}
        />
        <Container
          style={[
            tile(),
            { borderWidth: 2, borderColor: '#3fdcff', boxShadow: { color: '#3fdcff', blur: 20 } },
          ]}
        />
        <Container style={[tile(), { overflow: 'hidden', backgroundColor: '#234' }]}>
          <Container
            style={{ height: 50, margin: -30, marginTop: 50, rotate: -20, backgroundColor: 'tomato' }}
          />
        </Container>
      </Container>
    )
  },
})
