import '@fontsource/cinzel/700.css'
import '@fontsource/rajdhani/500.css'
import '@fontsource/rajdhani/700.css'
import { Container, ThemeProvider, fantasyTheme, sciFiTheme } from 'solid-hud'
import story from '../../../playground/src/stories/form.story'
import { createStage } from './stage'

/** The gallery's options screen, on a clock that runs by itself. It is drawn only by `stage.frame`. */
export async function show(theme) {
  await Promise.all(
    ['700 1em Cinzel', '500 1em Rajdhani', '700 1em Rajdhani'].map((face) => document.fonts.load(face)),
  )
  const { hud, settle } = await createStage({ background: '#1d232b', reducedMotion: true })
  hud.render(() => (
    <ThemeProvider theme={{ fantasyTheme, sciFiTheme }[theme]}>
      <Container style={{ flexGrow: 1, alignItems: 'center', justifyContent: 'center' }}>
        {story.render({ mode: 'apply' })}
      </Container>
    </ThemeProvider>
  ))
  await settle()
  requestAnimationFrame(function tick() {
    hud.update(16)
    requestAnimationFrame(tick)
  })
}
