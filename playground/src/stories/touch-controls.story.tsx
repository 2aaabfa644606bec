import gameIcons from 'virtual:game-icons'
import {
  Container,
  IconProvider,
  Text,
  TouchButton,
  TouchControls,
  TouchStick,
  createPolled,
  useHud,
} from 'solid-hud'
import { defineStory } from './story'

export default defineStory({
  title: 'TouchControls',
  group: 'HUD',
  controls: {
    floating: { type: 'boolean', value: false },
  },
  render(props) {
    const { input } = useHud()
    const state = createPolled(() => {
      const { x, y } = input.peek('cursor')
      return `${x.toFixed(1)}, ${y.toFixed(1)}${input.peek('hotkey1').isHeld ? ' attack' : ''}`
    })
    return (
      <IconProvider sets={[gameIcons]}>
        <Container
          style={{
            width: 400,
            maxWidth: '100%',
            height: 150,
            alignItems: 'center',
            justifyContent: 'center',
          }}
        >
          <Text>{state()}</Text>
          <TouchControls visible>
            <TouchStick
              action="cursor"
              floating={props.floating}
              style={{ position: 'absolute', left: 0, bottom: 10 }}
            />
            <TouchButton
              action="hotkey1"
              icon="broadsword"
              size={80}
              style={{ position: 'absolute', right: 0, bottom: 35 }}
            />
          </TouchControls>
        </Container>
      </IconProvider>
    )
  },
})
