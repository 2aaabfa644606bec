import { Button, Panel, Slider, ThemeProvider, fantasyTheme, highContrastTheme, sciFiTheme } from 'solid-hud'
import { defineStory } from './story'

export default defineStory({
  title: 'Themes',
  group: 'Look',
  controls: {
    theme: { type: 'choice', value: 'fantasy', options: ['fantasy', 'sciFi', 'highContrast'] },
  },
  render(props) {
    const themes = { sciFi: sciFiTheme, fantasy: fantasyTheme, highContrast: highContrastTheme }
    return (
      <ThemeProvider theme={themes[props.theme]}>
        <Panel style={{ width: 440, maxWidth: '100%' }}>
          <Slider label="Music" defaultValue={60} />
          <Button variant="primary">Apply</Button>
          <ThemeProvider theme={{ color: { accent: '#7be08a' } }}>
            <Button variant="primary">With another accent</Button>
          </ThemeProvider>
        </Panel>
      </ThemeProvider>
    )
  },
})
