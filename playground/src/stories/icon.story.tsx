import gameIcons from 'virtual:game-icons'
import { Container, Icon, IconProvider, Text } from 'solid-hud'
import { createSignal } from 'solid-js'
import { defineStory } from './story'

export default defineStory({
  title: 'Icon and IconProvider',
  group: 'HUD',
  controls: {
    name: {
      type: 'choice',
      value: 'dragon-head',
      options: ['dragon-head', 'crowned-skull', 'spell-book', 'no-such-icon'],
    },
    size: { type: 'number', value: 40, min: 16, max: 128, step: 8 },
  },
  render(props) {
    const [problem, setProblem] = createSignal('')
    return (
      <IconProvider sets={[gameIcons]}>
        <Container style={{ alignItems: 'center', gap: 12 }}>
          <Container style={{ flexDirection: 'row', alignItems: 'center', gap: 16 }}>
            <Icon
              name={props.name}
              size={props.size}
              onLoad={() => setProblem('')}
              onError={(error) => setProblem(error.message)}
            />
            <Icon name="game-icons:health-potion" size={props.size} style={{ color: '#ff8088' }} />
            <Icon name="broadsword" size={props.size} style={{ color: '#5cb0ff' }} />
          </Container>
          <Text>{problem() || 'Icons from game-icons.net, CC BY 3.0'}</Text>
        </Container>
      </IconProvider>
    )
  },
})
