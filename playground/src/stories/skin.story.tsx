import {
  Button,
  Checkbox,
  FocusRing,
  Panel,
  TextInput,
  ThemeProvider,
  pixelTheme,
  skinTheme,
} from 'solid-hud'
import { createInterfaceArt } from '../rpg/art/interface'
import { defineStory } from './story'

const art = createInterfaceArt()

const theme = skinTheme(pixelTheme, {
  panel: { image: art.window, repeat: 'repeat' },
  control: { image: art.button, hovered: art.buttonLit, pressed: art.buttonDown },
  field: { image: art.well, hovered: art.wellLit },
  item: { image: art.row, hovered: art.rowLit },
  checkbox: { on: art.heart, off: art.heartEmpty },
})

export default defineStory({
  title: 'Skin',
  group: 'Look',
  theme: 'pixel',
  controls: {
    side: { type: 'choice', value: 'start', options: ['start', 'end', 'top', 'bottom'] },
  },
  render: (props) => (
    <ThemeProvider theme={theme}>
      <Panel style={{ width: 150, padding: '10px 10px 10px 24px' }}>
        <TextInput defaultValue="Wren" accessible={{ label: 'Name' }} />
        <Checkbox label="Extra heart" defaultValue />
        <Button autoFocus>Set out</Button>
      </Panel>
      <FocusRing always pointer={art.hand} side={props.side} offset={0} />
    </ThemeProvider>
  ),
})
