import { Container, Grid, type Style, Text, useTheme } from 'solid-hud'
import { For } from 'solid-js'
import { defineStory } from './story'

export default defineStory({
  title: 'Filters and masks',
  group: 'Look',
  controls: {
    filter: { type: 'text', value: 'grayscale(1) brightness(0.8)' },
  },
  render(props) {
    const theme = useTheme()
    const effects = (): [string, Style][] => [
      ['Plain', { opacity: 0.6 }],
      ['Isolated', { opacity: 0.6, isolation: 'isolate' }],
      ['Filter', { filter: props.filter }],
      ['Shadow', { filter: 'drop-shadow(4px 4px 2px #fff)' }],
      ['Added', { mixBlendMode: 'add' }],
      ['Masked', { maskImage: { type: 'linear', stops: ['#fff', '#fff0'] } }],
    ]
    const tile = { position: 'absolute', width: 44, height: 44, borderRadius: 8 } as const
    return (
      <Grid columns={3} style={[theme.surface('panel'), { width: 340, maxWidth: '100%', padding: 16 }]}>
        <For each={effects()}>
          {([name, effect]) => (
            <Container style={{ alignItems: 'center', gap: 6 }}>
              <Container style={[{ width: 64, height: 64 }, effect]}>
                <Container style={[tile, { backgroundColor: '#e8452c' }]} />
                <Container style={[tile, { left: 20, top: 20, backgroundColor: '#2c9ce8' }]} />
              </Container>
              <Text style={{ textFit: 'shrink' }}>{name}</Text>
            </Container>
          )}
        </For>
      </Grid>
    )
  },
})
